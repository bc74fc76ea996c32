using Silk.NET.Vulkan;

namespace MiniGlsl.Tests.Support.Vulkan;

/// <summary>The uniform block at set 0, binding 0, as a window on a buffer that moves from draw to draw.</summary>
internal sealed unsafe class UniformBinding
{
    private const DescriptorType Kind = DescriptorType.UniformBufferDynamic;

    private readonly VulkanDevice _device;
    private readonly DescriptorSet _set;

    public UniformBinding(VulkanDevice device, HostBuffer buffer, uint blockSize)
    {
        _device = device;
        var setLayout = CreateSetLayout();
        _set = AllocateSet(setLayout);

        var window = new DescriptorBufferInfo(buffer.Handle, offset: 0, range: blockSize);
        var write = new WriteDescriptorSet(
            dstSet: _set,
            descriptorCount: 1,
            descriptorType: Kind,
            pBufferInfo: &window
        );
        device.Api.UpdateDescriptorSets(device.Handle, 1, &write, 0, null);

        var description = new PipelineLayoutCreateInfo(setLayoutCount: 1, pSetLayouts: &setLayout);
        device.Api.CreatePipelineLayout(device.Handle, &description, null, out var layout).ShouldBe(Result.Success);
        Layout = layout;
    }

    public PipelineLayout Layout { get; }

    public void Bind(CommandBuffer commands, uint offset) =>
        _device.Api.CmdBindDescriptorSets(commands, PipelineBindPoint.Graphics, Layout, 0, 1, in _set, 1, &offset);

    private DescriptorSetLayout CreateSetLayout()
    {
        var binding = new DescriptorSetLayoutBinding(
            binding: 0,
            Kind,
            descriptorCount: 1,
            ShaderStageFlags.FragmentBit
        );
        var description = new DescriptorSetLayoutCreateInfo(bindingCount: 1, pBindings: &binding);
        _device
            .Api.CreateDescriptorSetLayout(_device.Handle, &description, null, out var layout)
            .ShouldBe(Result.Success);
        return layout;
    }

    private DescriptorSet AllocateSet(DescriptorSetLayout layout)
    {
        var size = new DescriptorPoolSize(Kind, descriptorCount: 1);
        var description = new DescriptorPoolCreateInfo(maxSets: 1, poolSizeCount: 1, pPoolSizes: &size);
        _device.Api.CreateDescriptorPool(_device.Handle, &description, null, out var pool).ShouldBe(Result.Success);
        var allocation = new DescriptorSetAllocateInfo(
            descriptorPool: pool,
            descriptorSetCount: 1,
            pSetLayouts: &layout
        );
        _device.Api.AllocateDescriptorSets(_device.Handle, &allocation, out var set).ShouldBe(Result.Success);
        return set;
    }
}
