using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Reflection;

namespace MiniGlsl.Tests.Spirv.Reflection;

public class ResourceTests
{
    [Theory]
    [InlineData("Camera", ResourceKind.UniformBuffer, DescriptorType.UniformBuffer, 1u, 0u)]
    [InlineData("Lights", ResourceKind.StorageBuffer, DescriptorType.StorageBuffer, 1u, 1u)]
    [InlineData("push", ResourceKind.PushConstant, null, null, null)]
    [InlineData("uv", ResourceKind.StageInput, null, null, null)]
    [InlineData("Surface", ResourceKind.StageInput, null, null, null)]
    [InlineData("color", ResourceKind.StageOutput, null, null, null)]
    [InlineData("previous", ResourceKind.SubpassInput, DescriptorType.InputAttachment, 0u, 2u)]
    [InlineData("shadows", ResourceKind.SampledImage, DescriptorType.CombinedImageSampler, 0u, 3u)]
    [InlineData("sky", ResourceKind.SeparateImage, DescriptorType.SampledImage, 0u, 4u)]
    [InlineData("target", ResourceKind.StorageImage, DescriptorType.StorageImage, 0u, 5u)]
    [InlineData("compare", ResourceKind.Sampler, DescriptorType.Sampler, 0u, 6u)]
    [InlineData("combinedTexels", ResourceKind.UniformTexelBuffer, DescriptorType.UniformTexelBuffer, 0u, 7u)]
    [InlineData("texels", ResourceKind.UniformTexelBuffer, DescriptorType.UniformTexelBuffer, 0u, 8u)]
    [InlineData("storedTexels", ResourceKind.StorageTexelBuffer, DescriptorType.StorageTexelBuffer, 0u, 9u)]
    [InlineData("scene", ResourceKind.AccelerationStructure, DescriptorType.AccelerationStructure, 0u, 10u)]
    public void A_resource_has_its_kind_and_binding(
        string name,
        ResourceKind kind,
        DescriptorType? descriptor,
        uint? set,
        uint? binding
    )
    {
        var resource = Samples.Reflect("kinds.frag").Named(name);

        (resource.Kind, resource.DescriptorType, resource.Set, resource.Binding).ShouldBe(
            (kind, descriptor, set, binding)
        );
    }

    [Fact]
    public void Locations_and_attachments_are_read_and_built_ins_are_left_out()
    {
        var module = Samples.Reflect("kinds.frag");

        module.Resources.Count.ShouldBe(15);
        module.Named("uv").Location.ShouldBe(2u);
        module.Named("Surface").Member("material").Location.ShouldBe(7u);
        module.Named("color").BlendIndex.ShouldBe(1u);
        module.Named("previous").AttachmentIndex.ShouldBe(3u);
    }

    [Fact]
    public void OpenGL_has_plain_uniforms_and_atomic_counters()
    {
        var module = Samples.Reflect("opengl.frag -G");

        module
            .Resources.Where(resource => resource.Kind == ResourceKind.PlainUniform)
            .Names()
            .ShouldBe(["fog", "transform"]);
        module.Named("transform").Location.ShouldBe(4u);
        var hits = module.Named("hits");
        (hits.Kind, hits.Binding, hits.Offset, hits.DescriptorType).ShouldBe(
            (ResourceKind.AtomicCounter, 0u, 8u, null)
        );
    }

    [Fact]
    public void A_shader_record_is_a_resource_and_a_payload_is_none()
    {
        var module = Samples.Reflect("rays.rchit");

        module.Resources.Names().ShouldBe(["Record", "picture", "scenes"]);
        module.Named("Record").Kind.ShouldBe(ResourceKind.ShaderRecordBuffer);
    }

    [Theory]
    [InlineData("kinds.frag", "Camera", "Camera", "camera")]
    [InlineData("kinds.frag", "Lights", "Lights", "lights")]
    [InlineData("kinds.frag", "push", "Push", "push")]
    [InlineData("kinds.frag", "uv", null, "uv")]
    [InlineData("layout.comp", "Particles", "Particles", null)]
    [InlineData("buffers.hlsl", "plain", "counted", "plain")]
    [InlineData("groups.spvasm", "right", "Data", "right")]
    public void Both_names_stay_available(string sample, string name, string? blockName, string? instanceName)
    {
        var resource = Samples.Reflect(sample).Named(name);

        (resource.BlockName, resource.InstanceName).ShouldBe((blockName, instanceName));
    }

    [Theory]
    [InlineData("OpSource GLSL 450", true, "Data")]
    [InlineData("OpSource HLSL 500", false, "left")]
    [InlineData("", true, "left")]
    [InlineData("", false, "Data")]
    public void The_source_language_or_a_shared_type_decides_a_storage_buffers_name(
        string source,
        bool isShared,
        string name
    )
    {
        var text = Samples.Text("groups.spvasm").Replace("OpName %Data", $"{source}\nOpName %Data");
        text = isShared ? text : text.Replace("%right = OpVariable %pointer Uniform", "%right = OpUndef %float");

        Samples.ReflectAssembly(text).Resources[0].Name.ShouldBe(name);
    }

    [Theory]
    [InlineData("buffers.hlsl", "counted@count")]
    [InlineData("buffers.hlsl -fhlsl_functionality1", "renamed")]
    public void A_counter_buffer_is_found_by_its_name_or_by_a_decoration(string sample, string counterName)
    {
        var module = Module.Read(Samples.Words(sample));
        new ModuleReflection(module).Named("counted@count").Id.SetName(counterName);

        var reflection = new ModuleReflection(module);

        reflection.Named("counted").CounterBuffer.ShouldBeSameAs(reflection.Named(counterName));
        reflection.Named("plain").CounterBuffer.ShouldBeNull();
        reflection.Resources.Where(resource => resource.IsCounterBuffer).Names().ShouldBe([counterName]);
    }

    [Theory]
    [InlineData("layout.comp", "Narrow", MemoryQualifiers.ReadOnly | MemoryQualifiers.Restrict)]
    [InlineData(
        "layout.comp",
        "Particles",
        MemoryQualifiers.WriteOnly | MemoryQualifiers.Coherent | MemoryQualifiers.Volatile
    )]
    [InlineData("layout.comp", "Mixed", MemoryQualifiers.None)]
    [InlineData("kinds.frag", "target", MemoryQualifiers.WriteOnly)]
    [InlineData("groups.spvasm", "left", MemoryQualifiers.ReadOnly | MemoryQualifiers.Restrict)]
    public void A_qualifier_counts_on_the_variable_or_on_every_member(
        string sample,
        string name,
        MemoryQualifiers qualifiers
    ) => Samples.Reflect(sample).Named(name).Qualifiers.ShouldBe(qualifiers);
}
