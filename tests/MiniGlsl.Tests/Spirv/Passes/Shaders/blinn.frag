/* Blinn-Phong with a point light, written out by component. */
{
  vec3 n = vec3(gl_TexCoord[0], gl_TexCoord[1], gl_TexCoord[2]);
  vec3 l = vec3(env1[0] - gl_Secondary[0], env1[1] - gl_Secondary[1], env1[2] - gl_Secondary[2]);
  vec3 h = vec3(gl_Light_Half[0], gl_Light_Half[1], gl_Light_Half[2]);
  float distance2 = dp3(l, l);
  float falloff = 1.0 / (1.0 + 0.1 * distance2);
  float diffuse = 0.0;
  float specular = 0.0;
  vec4 color = gl_Light_Ambient;

  n = n * rsq(dp3(n, n));
  l = l * rsq(distance2);
  diffuse = dp3(n, l);
  if (diffuse < 0.0) diffuse = 0.0;
  if (diffuse > 0.0) {
    specular = dp3(n, h);
    if (specular < 0.0) specular = 0.0;
    specular = specular * specular;
    specular = specular * specular;
  }

  color[0] = color[0] + (gl_Color[0] * diffuse + specular) * falloff;
  color[1] = color[1] + (gl_Color[1] * diffuse + specular) * falloff;
  color[2] = color[2] + (gl_Color[2] * diffuse + specular) * falloff;
  if (color[0] > 1.0) color[0] = 1.0;
  if (color[1] > 1.0) color[1] = 1.0;
  if (color[2] > 1.0) color[2] = 1.0;
  color[3] = 1.0;
  gl_FragColor = color;
}
