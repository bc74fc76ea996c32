using System.Numerics;
using Silk.NET.Vulkan;

namespace MiniGlsl.Tests.Support.Vulkan;

/// <summary>
/// A framebuffer that keeps colour and depth as the shader wrote them, and the render pass that fills it.
/// </summary>
internal sealed unsafe class FloatTarget
{
    private readonly VulkanDevice _device;
    private readonly Attachment _color;
    private readonly Attachment _depth;
    private readonly Framebuffer _framebuffer;

    public FloatTarget(VulkanDevice device, uint size)
    {
        (_device, _color, _depth) = (device, Attachment.ForColor(device, size), Attachment.ForDepth(device, size));
        Area = new Rect2D(extent: new Extent2D(size, size));
        Pass = CreatePass();

        var views = stackalloc[] { _color.View, _depth.View };
        var description = new FramebufferCreateInfo(
            renderPass: Pass,
            attachmentCount: 2,
            pAttachments: views,
            width: size,
            height: size,
            layers: 1
        );
        device.Api.CreateFramebuffer(device.Handle, &description, null, out _framebuffer).ShouldBe(Result.Success);
    }

    public Rect2D Area { get; }

    public RenderPass Pass { get; }

    /// <summary>Clears the target, draws, and fetches the picture for <see cref="PixelAt"/>.</summary>
    public void Render(Action<CommandBuffer> draw) =>
        _device.Run(commands =>
        {
            // No prediction admits NaN, so a pixel that was never drawn cannot pass.
            var blank = stackalloc ClearValue[]
            {
                new(color: new ClearColorValue(float.NaN, float.NaN, float.NaN, float.NaN)),
                new(depthStencil: new ClearDepthStencilValue(depth: 0.5f)),
            };
            var begin = new RenderPassBeginInfo(
                renderPass: Pass,
                framebuffer: _framebuffer,
                renderArea: Area,
                clearValueCount: 2,
                pClearValues: blank
            );
            _device.Api.CmdBeginRenderPass(commands, &begin, SubpassContents.Inline);
            draw(commands);
            _device.Api.CmdEndRenderPass(commands);
            AwaitWrites(commands, PipelineStageFlags.TransferBit);
            _color.CopyToHost(commands);
            _depth.CopyToHost(commands);
            AwaitWrites(commands, PipelineStageFlags.HostBit);
        });

    public DrawnPixel PixelAt(int x, int y) => new(_color.TexelAt<Vector4>(x, y), _depth.TexelAt<float>(x, y));

    private void AwaitWrites(CommandBuffer commands, PipelineStageFlags reader)
    {
        var barrier = new MemoryBarrier(
            srcAccessMask: AccessFlags.MemoryWriteBit,
            dstAccessMask: AccessFlags.MemoryReadBit
        );
        _device.Api.CmdPipelineBarrier(
            commands,
            PipelineStageFlags.AllCommandsBit,
            reader,
            0,
            1,
            &barrier,
            0,
            null,
            0,
            null
        );
    }

    private RenderPass CreatePass()
    {
        var attachments = stackalloc[] { _color.Description, _depth.Description };
        var color = new AttachmentReference(0, ImageLayout.ColorAttachmentOptimal);
        var depth = new AttachmentReference(1, ImageLayout.DepthStencilAttachmentOptimal);
        var subpass = new SubpassDescription(
            colorAttachmentCount: 1,
            pColorAttachments: &color,
            pDepthStencilAttachment: &depth
        );
        var description = new RenderPassCreateInfo(
            attachmentCount: 2,
            pAttachments: attachments,
            subpassCount: 1,
            pSubpasses: &subpass
        );
        _device.Api.CreateRenderPass(_device.Handle, &description, null, out var pass).ShouldBe(Result.Success);
        return pass;
    }
}
