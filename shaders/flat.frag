/* The smallest useful shader: every fragment takes the vertex colour. */
{
  gl_FragColor = gl_Color;
}
