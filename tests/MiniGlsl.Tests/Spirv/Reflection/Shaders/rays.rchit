#version 460
#extension GL_EXT_ray_tracing : require

layout(binding = 0) uniform accelerationStructureEXT scenes[2];
layout(binding = 1, rgba8) uniform image2D picture;
layout(shaderRecordEXT) buffer Record { vec4 tint; } record;
layout(location = 0) rayPayloadInEXT vec4 payload;
hitAttributeEXT vec2 barycentrics;

void main()
{
    traceRayEXT(scenes[1], 0, 255, 0, 0, 0, vec3(barycentrics, 0), 0, vec3(1), 100, 0);
    payload *= record.tint;
}
