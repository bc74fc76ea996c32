#version 460

struct Fog { vec3 color; float density; };

layout(location = 4) uniform mat3x2 transform;
layout(location = 8) uniform Fog fog;
layout(binding = 0, offset = 8) uniform atomic_uint hits[2];
layout(binding = 2) uniform sampler2DRect screen;
layout(location = 0) out vec4 color;

void main() { color = vec4(fog.color, transform[0].x) * float(atomicCounterIncrement(hits[1])); }
