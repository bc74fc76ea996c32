using Silk.NET.Vulkan;
using Buffer = Silk.NET.Vulkan.Buffer;

namespace MiniGlsl.Tests.Support.Vulkan;

/// <summary>A buffer that stays mapped.</summary>
internal sealed unsafe class HostBuffer
{
    private readonly void* _start;
    private readonly int _size;

    public HostBuffer(VulkanDevice device, int size, BufferUsageFlags usage)
    {
        var description = new BufferCreateInfo(size: (ulong)size, usage: usage);
        device.Api.CreateBuffer(device.Handle, &description, null, out var buffer).ShouldBe(Result.Success);
        var memory = device.Allocate(device.Api.GetBufferMemoryRequirements(device.Handle, buffer));
        device.Api.BindBufferMemory(device.Handle, buffer, memory, 0).ShouldBe(Result.Success);
        device.Api.MapMemory(device.Handle, memory, 0, Vk.WholeSize, 0, ref _start).ShouldBe(Result.Success);
        (Handle, _size) = (buffer, size);
    }

    public Buffer Handle { get; }

    public Span<byte> Bytes => new(_start, _size);
}
