struct Light { float3 position; float4x4 shadow; bool enabled; };
struct Targets { float4 color : SV_Target0; uint mask : SV_Target3; float depth : SV_Depth; };

float4 loose;
ConstantBuffer<Light> sun : register(b1, space2);
tbuffer Palette : register(t9) { float4 tint; };
ByteAddressBuffer bytes;
AppendStructuredBuffer<Light> kept;
ConsumeStructuredBuffer<Light> candidates;
Buffer<uint4> masks;
RWBuffer<float2> places;
Texture2DMS<float4> samples;
Texture2D shadows;
SamplerComparisonState compare;
[[vk::input_attachment_index(1)]] SubpassInput<float4> previous;
[[vk::constant_id(4)]] const int gain = 3;
[[vk::push_constant]] cbuffer Frame { float time; };

Targets main(float2 uv : TEXCOORD)
{
    kept.Append(candidates.Consume());
    places[0] = uv;
    Targets targets;
    targets.color = loose + tint + samples.Load(int2(0, 0), 0) + previous.SubpassLoad() * gain;
    targets.mask = masks[0].x + bytes.Load(4);
    targets.depth = shadows.SampleCmp(compare, uv, sun.position.z) * time;
    return targets;
}
