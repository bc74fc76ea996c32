/* Diffuse light. gl_TexCoord holds the surface's normal. */
{
  const vec4 light = vec4(-0.48, 0.6, 0.64, 0.0);

  vec4 normal = gl_TexCoord * rsq(dp3(gl_TexCoord, gl_TexCoord));
  float diffuse = dp3(normal, light);
  if (diffuse < 0.0)
    diffuse = 0.0;

  vec4 color = gl_Color * (0.12 + 0.88 * diffuse);
  color[3] = 1.0;
  gl_FragColor = color;
}
