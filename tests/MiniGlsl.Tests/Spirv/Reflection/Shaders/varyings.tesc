#version 460
layout(vertices = 3) out;

layout(location = 0) in Vertex { vec3 position; } given[];
layout(location = 0) out Vertex { vec3 position; } passed[];
layout(location = 4) patch out Patch { vec4 corners[2]; };
layout(location = 8) patch out dmat2 basis;

void main()
{
    passed[gl_InvocationID].position = given[0].position;
    gl_out[gl_InvocationID].gl_Position = gl_in[0].gl_Position;
}
