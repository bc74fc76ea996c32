#version 460

layout(binding = 0) uniform Material { vec4 unread; vec3 direct; float indirect; mat4 unreached; } material;
layout(binding = 1) uniform Layers { float unread; float opacity; } layers[2][2];
layout(binding = 2) buffer Samples { float unread; float values[]; } samples;
layout(binding = 3) uniform Unused { float unread; } unused;
layout(binding = 4) uniform sampler2D passed;
layout(binding = 5) uniform sampler2D ignored;
layout(location = 0) in vec2 uv;
layout(location = 1) in vec2 unusedInput;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 unusedOutput;
layout(constant_id = 0) const float gain = 2.0;
layout(constant_id = 1) const float unusedConstant = 3.0;

vec4 neverCalled() { return material.unreached[0] * texture(ignored, uv); }
float inner() { return material.indirect * gain; }
vec4 outer(sampler2D picture) { return texture(picture, uv) * inner(); }

void main() { color = outer(passed) * material.direct.x * layers[1][0].opacity * float(samples.values.length()); }
