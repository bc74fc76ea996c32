/* A reflected ray, a cross product and a rim light. */
{
  vec3 n = vec3(gl_TexCoord[0], gl_TexCoord[1], gl_TexCoord[2]);
  vec3 l = vec3(env1[0], env1[1], env1[2]);
  vec3 eye = vec3(0.0, 0.0, 1.0);
  vec3 base = vec3(gl_Color[0], gl_Color[1], gl_Color[2]);
  vec3 side = vec3(n[1] * l[2] - n[2] * l[1], n[2] * l[0] - n[0] * l[2], n[0] * l[1] - n[1] * l[0]);
  vec3 bounce = 2.0 * dp3(n, l) * n - l;
  float glint = dp3(bounce, eye);
  float rim = 1.0 - dp3(n, eye);
  vec3 color = base * 0.2;

  if (dp3(n, l) > 0.0) {
    color = color + base * dp3(n, l);
    if (glint > 0.0) color = color + vec3(1.0, 1.0, 1.0) * glint * glint * glint;
  }

  color = color + rim * rim * vec3(0.1, 0.2, 0.5) + side * 0.05;
  gl_FragColor = vec4(color[0], color[1], color[2], 1.0);
}
