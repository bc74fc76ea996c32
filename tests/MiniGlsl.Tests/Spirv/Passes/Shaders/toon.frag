/* Bands of light, and a dark outline. */
{
  vec4 normal = gl_TexCoord * rsq(dp3(gl_TexCoord, gl_TexCoord));
  float intensity = dp3(normal, gl_Light_Half);
  float band = 0.2;
  if (intensity > 0.95) band = 1.0;
  else if (intensity > 0.5) band = 0.7;
  else if (intensity > 0.25) band = 0.4;

  if (normal[2] < 0.3 && normal[2] > -0.3) {
    gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
  } else {
    gl_FragColor = vec4(gl_Color[0] * band, gl_Color[1] * band, gl_Color[2] * band, 1.0);
  }
}
