/* A cross, a disc and a box on a gradient. */
{
  float u = gl_FragCoord[0] / 800.0;
  float v = gl_FragCoord[1] / 600.0;
  float dx = u - 0.75;
  float dy = v - 0.25;
  vec4 color = vec4(u, v, 1.0 - u, 1.0);

  if ((u > 0.3 && u < 0.4) || (v > 0.45 && v < 0.55)) color = vec4(1.0, 0.8, 0.0, 1.0);
  if (dx * dx + dy * dy < 0.01) color = gl_Color;
  if (u > 0.05 && u < 0.2 && v > 0.7 && v < 0.9) {
    color[0] = 1.0 - color[0];
    color[1] = 1.0 - color[1];
    color[2] = 1.0 - color[2];
  }

  gl_FragColor = color;
}
