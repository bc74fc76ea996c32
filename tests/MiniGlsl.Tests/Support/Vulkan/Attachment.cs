using System.Runtime.InteropServices;
using Silk.NET.Vulkan;

namespace MiniGlsl.Tests.Support.Vulkan;

/// <summary>A square image of 32-bit floats to draw in, and a copy of it that the host can read.</summary>
internal sealed unsafe class Attachment
{
    private readonly VulkanDevice _device;
    private readonly Format _format;
    private readonly ImageAspectFlags _aspect;
    private readonly Extent3D _extent;
    private readonly Image _image;
    private readonly HostBuffer _copy;

    private Attachment(VulkanDevice device, uint size, Format format, ImageAspectFlags aspect, ImageUsageFlags usage)
    {
        (_device, _format, _aspect, _extent) = (device, format, aspect, new Extent3D(size, size, 1));
        _image = CreateImage(usage | ImageUsageFlags.TransferSrcBit);
        _copy = new HostBuffer(device, (int)(size * size) * 4 * sizeof(float), BufferUsageFlags.TransferDstBit);

        var whole = new ImageSubresourceRange(aspect, levelCount: 1, layerCount: 1);
        var description = new ImageViewCreateInfo(
            image: _image,
            viewType: ImageViewType.Type2D,
            format: format,
            subresourceRange: whole
        );
        device.Api.CreateImageView(device.Handle, &description, null, out var view).ShouldBe(Result.Success);
        View = view;
    }

    public ImageView View { get; }

    public AttachmentDescription Description =>
        new(
            format: _format,
            samples: SampleCountFlags.Count1Bit,
            loadOp: AttachmentLoadOp.Clear,
            storeOp: AttachmentStoreOp.Store,
            finalLayout: ImageLayout.TransferSrcOptimal
        );

    public static Attachment ForColor(VulkanDevice device, uint size) =>
        new(device, size, Format.R32G32B32A32Sfloat, ImageAspectFlags.ColorBit, ImageUsageFlags.ColorAttachmentBit);

    public static Attachment ForDepth(VulkanDevice device, uint size) =>
        new(device, size, Format.D32Sfloat, ImageAspectFlags.DepthBit, ImageUsageFlags.DepthStencilAttachmentBit);

    public void CopyToHost(CommandBuffer commands)
    {
        var layer = new ImageSubresourceLayers(_aspect, layerCount: 1);
        var region = new BufferImageCopy(imageSubresource: layer, imageExtent: _extent);
        _device.Api.CmdCopyImageToBuffer(commands, _image, ImageLayout.TransferSrcOptimal, _copy.Handle, 1, &region);
    }

    public T TexelAt<T>(int x, int y)
        where T : struct => MemoryMarshal.Cast<byte, T>(_copy.Bytes)[(y * (int)_extent.Width) + x];

    private Image CreateImage(ImageUsageFlags usage)
    {
        var description = new ImageCreateInfo(
            imageType: ImageType.Type2D,
            format: _format,
            extent: _extent,
            mipLevels: 1,
            arrayLayers: 1,
            samples: SampleCountFlags.Count1Bit,
            usage: usage
        );
        _device.Api.CreateImage(_device.Handle, &description, null, out var image).ShouldBe(Result.Success);
        var memory = _device.Allocate(_device.Api.GetImageMemoryRequirements(_device.Handle, image));
        _device.Api.BindImageMemory(_device.Handle, image, memory, 0).ShouldBe(Result.Success);
        return image;
    }
}
