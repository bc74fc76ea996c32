/* Three steps towards a Julia set, written out. */
{
  float x = (gl_FragCoord[0] - 400.0) / 200.0;
  float y = (gl_FragCoord[1] - 300.0) / 200.0;
  float t = 0.0;
  float steps = 0.0;

  if (x * x + y * y < 4.0) { t = x * x - y * y + env1[0]; y = 2.0 * x * y + env1[1]; x = t; steps = steps + 1.0; }
  if (x * x + y * y < 4.0) { t = x * x - y * y + env1[0]; y = 2.0 * x * y + env1[1]; x = t; steps = steps + 1.0; }
  if (x * x + y * y < 4.0) { t = x * x - y * y + env1[0]; y = 2.0 * x * y + env1[1]; x = t; steps = steps + 1.0; }
  gl_FragColor = vec4(steps / 3.0, steps / 6.0, 1.0 - steps / 3.0, 1.0);
}
