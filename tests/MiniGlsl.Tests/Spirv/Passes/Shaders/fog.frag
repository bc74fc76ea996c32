/* Two lights through lit(), and linear fog. */
{
  const vec4 sun = env1;
  const vec4 lamp = env2;
  vec4 n = gl_TexCoord;
  vec4 k = vec4(0.0, 0.0, 0.0, 0.0);
  vec4 shade = gl_Light_Ambient * gl_Color;
  float fog = (10.0 - gl_FogFragCoord[0]) / (10.0 - 2.0);

  n = rsq(dp3(n, n)) * n;
  k[1] = dp3(n, sun);
  k[2] = dp3(n, gl_Light_Half);
  k[3] = gl_Material_Shininess[0];
  k = lit(k);
  shade = shade + k[1] * gl_Color + k[2] * gl_Secondary;
  if (dp3(n, lamp) > 0.0) shade = shade + dp3(n, lamp) * vec4(0.4, 0.3, 0.1, 0.0);

  if (fog > 1.0) fog = 1.0;
  if (fog < 0.0) fog = 0.0;
  gl_FragColor = shade * fog + env3 * (1.0 - fog);
}
