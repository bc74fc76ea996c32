/* Ambient, diffuse and specular light. gl_TexCoord holds the surface's normal. */
{
  const vec4 light = vec4(-0.48, 0.6, 0.64, 0.0);
  const vec4 white = vec4(1.0, 1.0, 1.0, 1.0);

  vec4 normal = gl_TexCoord * rsq(dp3(gl_TexCoord, gl_TexCoord));
  vec4 terms = lit(vec4(0.0, dp3(normal, light), dp3(normal, gl_Light_Half), gl_Material_Shininess[0]));

  vec4 color = gl_Color * gl_Light_Ambient + gl_Color * terms[1] + white * terms[2];
  color[3] = 1.0;
  gl_FragColor = color;
}
