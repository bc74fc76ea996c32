#version 460
#extension GL_EXT_ray_query : require

layout(set = 1, binding = 0) uniform Camera { mat4 view; } camera;
layout(set = 1, binding = 1) buffer Lights { vec4 light[]; } lights;
layout(push_constant) uniform Push { float time; } push;
layout(location = 2) in vec2 uv;
layout(location = 3) in Surface { vec3 normal; layout(location = 7) flat int material; } surface;
layout(location = 0, index = 1) out vec4 color;
layout(binding = 2, input_attachment_index = 3) uniform usubpassInputMS previous;
layout(binding = 3) uniform sampler2DArrayShadow shadows[2][3];
layout(binding = 4) uniform itextureCube sky;
layout(binding = 5, rg16_snorm) uniform writeonly image2DMSArray target;
layout(binding = 6) uniform samplerShadow compare;
layout(binding = 7) uniform isamplerBuffer combinedTexels;
layout(binding = 8) uniform textureBuffer texels;
layout(binding = 9, r32ui) uniform readonly restrict uimageBuffer storedTexels;
layout(binding = 10) uniform accelerationStructureEXT scene;

void main() { color = gl_FragCoord; }
