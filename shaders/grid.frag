/* A chequerboard of 100-pixel cells with dark seams, for an 800 by 600 window.
   There is no `%`, so each axis is reduced by subtracting 400, 200 and 100. */
{
  float x = gl_FragCoord[0];
  float y = gl_FragCoord[1];
  bool odd = false;

  if (x >= 400.0) x = x - 400.0;
  if (x >= 200.0) x = x - 200.0;
  if (x >= 100.0) {
    x = x - 100.0;
    odd = !odd;
  }

  if (y >= 400.0) y = y - 400.0;
  if (y >= 200.0) y = y - 200.0;
  if (y >= 100.0) {
    y = y - 100.0;
    odd = !odd;
  }

  if (x < 3.0 || x > 97.0 || y < 3.0 || y > 97.0)
    gl_FragColor = vec4(0.08, 0.09, 0.14, 1.0);
  else if (odd)
    gl_FragColor = gl_Color;
  else
    gl_FragColor = vec4(gl_FragCoord[0] / 1000.0, 0.35, 0.4 + gl_FragCoord[1] / 1000.0, 1.0);
}
