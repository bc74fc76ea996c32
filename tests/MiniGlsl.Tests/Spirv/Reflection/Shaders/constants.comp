#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 16, local_size_x_id = 20, local_size_y = 4) in;

layout(constant_id = 0) const int count = 3;
layout(constant_id = 1) const float ratio = 0.1;
layout(constant_id = 2) const bool enabled = true;
layout(constant_id = 3) const double precise_ratio = 0.1lf;
layout(constant_id = 4) const int64_t wide = -5000000000l;
layout(constant_id = 5) const float16_t half_ratio = 1.5hf;
layout(constant_id = 6) const int16_t narrow = -2s;
layout(constant_id = 7) const uint most = 4294967295u;
layout(constant_id = 8) const int below = -7;

layout(binding = 0) buffer Direct { float values[count]; } direct;
layout(binding = 1) buffer Derived { float values[enabled ? count * 2 + 1 : 1]; } derived;
layout(binding = 2) uniform sampler samplers[count];
shared struct Tile { float values[gl_WorkGroupSize.x * 2]; } tile;

void main() { direct.values[0] = ratio + tile.values[0]; }
