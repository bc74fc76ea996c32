/* A colour matrix, blended with grey, under a vignette. */
{
  float r = gl_Color[0];
  float g = gl_Color[1];
  float b = gl_Color[2];
  float grey = 0.299 * r + 0.587 * g + 0.114 * b;
  vec3 tone = vec3(0.393 * r + 0.769 * g + 0.189 * b, 0.349 * r + 0.686 * g + 0.168 * b, 0.272 * r + 0.534 * g + 0.131 * b);
  float amount = env1[0];
  vec2 p = vec2(gl_TexCoord[0] - 0.5, gl_TexCoord[1] - 0.5);
  float shade = 1.0 - 2.0 * (p[0] * p[0] + p[1] * p[1]);

  if (amount < 0.0) amount = 0.0; else if (amount > 1.0) amount = 1.0;
  if (shade < 0.0) shade = 0.0;
  tone = (1.0 - amount) * vec3(grey, grey, grey) + amount * tone;
  gl_FragColor[0] = tone[0] * shade;
  gl_FragColor[1] = tone[1] * shade;
  gl_FragColor[2] = tone[2] * shade;
  gl_FragColor[3] = gl_Color[3];
}
