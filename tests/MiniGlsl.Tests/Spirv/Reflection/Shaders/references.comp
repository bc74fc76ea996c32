#version 460
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_nonuniform_qualifier : require

layout(buffer_reference) buffer Node;
layout(buffer_reference) buffer Leaf { float weight; };
layout(buffer_reference) buffer Node { Node next; Node children[2]; Leaf leaf; vec4 values[]; };
layout(binding = 0) uniform Roots { Node first; Node others[2]; Leaf grid[2][3]; Node last; } roots;
layout(binding = 1) uniform sampler2D textures[];
layout(push_constant) uniform Push { Leaf leaf; int index; } push;

void main() { push.leaf.weight = roots.first.next.children[1].values[0].x + textureLod(textures[push.index], vec2(0), 0).x; }
