using System.Numerics;
using System.Runtime.InteropServices;
using MiniGlsl.Tests.Support.Vulkan;
using Silk.NET.Vulkan;

namespace MiniGlsl.Tests.Support;

/// <summary>
/// The results of one fragment. A shader that writes no depth leaves the z of its <c>gl_FragCoord</c>.
/// </summary>
internal sealed record DrawnPixel(Vector4 Color, float Depth);

/// <summary>
/// Draws with fragment modules on lavapipe, Mesa's Vulkan driver for the CPU. Each probe is a point on a pixel of its
/// own, whose vertex carries its attributes, so nothing is interpolated. All tests share one device, which is never
/// destroyed.
/// </summary>
internal sealed unsafe class Lavapipe
{
    private const int Pixels = Probe.WindowSize * Probe.WindowSize;

    /// <summary>The bytes that a probe has for its vertex, and for its uniforms. Every alignment divides it.</summary>
    private const int Slot = 256;

    private static readonly Lazy<Lavapipe> Shared = new(() => new Lavapipe());

    private readonly Lock _turn = new();
    private readonly VulkanDevice _device = new();
    private readonly FloatTarget _target;
    private readonly HostBuffer _vertices;
    private readonly HostBuffer _uniforms;
    private readonly UniformBinding _binding;
    private readonly PointPipelines _pipelines;

    private Lavapipe()
    {
        _target = new FloatTarget(_device, Probe.WindowSize);
        _vertices = new HostBuffer(_device, Pixels * Slot, BufferUsageFlags.VertexBufferBit);
        _uniforms = new HostBuffer(_device, Pixels * Slot, BufferUsageFlags.UniformBufferBit);
        _binding = new UniformBinding(_device, _uniforms, Slot);
        _pipelines = new PointPipelines(_device, _target, _binding.Layout, Slot);
    }

    /// <summary>
    /// Runs a module that has the interface of our <c>vulkan</c> target on probes from <see cref="Probe.FillWindow"/>.
    /// The module must be valid, as a driver checks nothing and may crash.
    /// </summary>
    public static DrawnPixel[] Draw(uint[] fragmentModule, Probe[] probes)
    {
        lock (Shared.Value._turn)
        {
            return Shared.Value.DrawAlone(fragmentModule, probes);
        }
    }

    private static void Fill(HostBuffer buffer, int slot, IEnumerable<string> names, Probe probe) =>
        MemoryMarshal
            .AsBytes<Vector4>([.. names.Select(name => probe[name])])
            .CopyTo(buffer.Bytes.Slice(slot * Slot, Slot));

    private DrawnPixel[] DrawAlone(uint[] fragmentModule, Probe[] probes)
    {
        for (var slot = 0; slot < probes.Length; slot++)
        {
            Fill(_vertices, slot, PointPipelines.Attributes, probes[slot]);
            Fill(_uniforms, slot, Probe.Uniforms, probes[slot]);
        }

        var pipeline = _pipelines.Create(fragmentModule);
        _target.Render(commands => RecordPoints(commands, pipeline, probes.Length));
        _device.Api.DestroyPipeline(_device.Handle, pipeline, null);
        return [.. probes.Select(probe => probe["gl_FragCoord"]).Select(at => _target.PixelAt((int)at.X, (int)at.Y))];
    }

    private void RecordPoints(CommandBuffer commands, Pipeline pipeline, int count)
    {
        var (vertices, start) = (_vertices.Handle, 0ul);
        _device.Api.CmdBindPipeline(commands, PipelineBindPoint.Graphics, pipeline);
        _device.Api.CmdBindVertexBuffers(commands, 0, 1, &vertices, &start);
        for (var slot = 0u; slot < count; slot++)
        {
            _binding.Bind(commands, slot * Slot);
            _device.Api.CmdDraw(commands, vertexCount: 1, instanceCount: 1, firstVertex: slot, firstInstance: 0);
        }
    }
}
