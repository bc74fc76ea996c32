/* Rings around the middle of an 800 by 600 window. */
{
  vec4 offset = gl_FragCoord - vec4(400.0, 300.0, 0.0, 0.0);
  float radius = (offset[0] ^ 2.0 + offset[1] ^ 2.0) ^ 0.5;
  vec4 color;

  if (radius < 50.0)
    color = gl_Color;
  else if (radius < 110.0)
    color = env2;
  else if (radius < 170.0)
    color = vec4(0.95, 0.95, 0.9, 1.0);
  else if (radius < 230.0)
    color = env1;
  else if (radius < 280.0)
    color = env3;
  else
    color = vec4(0.25, 0.27, 0.35, 1.0);

  /* Darken towards the edge. */
  color = color * (1.0 - radius / 700.0);
  color[3] = 1.0;
  gl_FragColor = color;
}
