cbuffer Globals : register(b0) { row_major float4x3 world; float4 tint; };
RWStructuredBuffer<float4> counted : register(u1);
RWStructuredBuffer<float4> plain : register(u2);
StructuredBuffer<float4> source : register(t3);
Texture2D<float4> albedo : register(t4);
SamplerState bilinear : register(s5);

float4 main(float2 uv : TEXCOORD0) : SV_Target
{
    counted[counted.IncrementCounter()] = source[0] + plain[0];
    return albedo.Sample(bilinear, uv) * tint;
}
