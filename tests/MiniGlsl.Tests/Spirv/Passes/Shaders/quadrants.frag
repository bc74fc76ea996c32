/* Nested conditions that count, and a diamond. */
{
  float x = gl_FragCoord[0] - 400.0;
  float y = gl_FragCoord[1] - 300.0;
  float ax = x;
  float ay = y;
  int quadrant = 0;
  bool inside = false;
  vec4 color = vec4(0.0, 0.0, 0.0, 1.0);

  if (ax < 0.0) ax = -ax;
  if (ay < 0.0) ay = -ay;
  inside = ax + ay < 200.0;
  if (x > 0.0) {
    if (y > 0.0) quadrant = 1; else quadrant = 4;
  } else {
    if (y > 0.0) quadrant = 2; else quadrant = 3;
  }

  if (quadrant == 1) color[0] = 1.0;
  else if (quadrant == 2) color[1] = 1.0;
  else if (quadrant == 3) color[2] = 1.0;
  else color = vec4(1.0, 1.0, 0.0, 1.0);

  if (!inside) color = color * 0.5;
  gl_FragColor = color;
  gl_FragDepth = inside;
}
