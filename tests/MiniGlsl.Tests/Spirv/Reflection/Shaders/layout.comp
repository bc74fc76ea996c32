#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 8, local_size_y = 4, local_size_z = 2) in;

struct Bone { vec3 position; mat3x2 frames[2]; };

layout(binding = 0) uniform Skeleton { Bone bones[2][3]; layout(row_major) mat2x3 rows; mat2x3 columns; vec3 tail; } skeleton[2];
layout(binding = 1) readonly restrict buffer Narrow { f16mat2 half2; u8vec2 bytes; i64vec3 longs; dmat2 doubles; } narrow;
layout(binding = 2) coherent volatile buffer Particles { writeonly uint count; writeonly vec3 positions[]; };
layout(binding = 3) buffer Mixed { readonly float given; writeonly float taken; } mixed;
layout(binding = 4) uniform Shuffled { layout(offset = 64) vec2 last; layout(offset = 0) vec4 first; } shuffled;

void main() { count = 0; }
