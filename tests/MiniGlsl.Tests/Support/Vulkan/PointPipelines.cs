using Silk.NET.Vulkan;

namespace MiniGlsl.Tests.Support.Vulkan;

/// <summary>Makes pipelines that draw each vertex as one fragment, and differ only in their fragment module.</summary>
internal sealed unsafe class PointPipelines(
    VulkanDevice device,
    FloatTarget target,
    PipelineLayout layout,
    uint vertexStride
)
{
    private static readonly string VertexShader = $$"""
        #version 450
        layout(location = 0) in vec4 attributes[5];
        layout(location = 0) out vec4 color;
        layout(location = 1) out vec4 texCoord;
        layout(location = 2) out vec4 secondary;
        layout(location = 3) out vec4 fogFragCoord;
        void main()
        {
            color = attributes[0];
            texCoord = attributes[1];
            secondary = attributes[2];
            fogFragCoord = attributes[3];
            gl_Position = vec4(attributes[4].xy * 2.0 / {{Probe.WindowSize}} - 1.0, attributes[4].z, 1.0);
            gl_PointSize = 1.0;
        }
        """;

    private readonly ShaderModule _vertexModule = Load(device, Khronos.CompileGlsl(VertexShader, "vert"));

    /// <summary>What a vertex holds, in order.</summary>
    public static IReadOnlyList<string> Attributes { get; } = [.. Probe.Varyings, "gl_FragCoord"];

    public Pipeline Create(uint[] fragmentWords)
    {
        var fragmentModule = Load(device, fragmentWords);
        fixed (byte* main = "main\0"u8)
        {
            var stages = stackalloc PipelineShaderStageCreateInfo[]
            {
                new(stage: ShaderStageFlags.VertexBit, module: _vertexModule, pName: main),
                new(stage: ShaderStageFlags.FragmentBit, module: fragmentModule, pName: main),
            };
            var pipeline = WithVertexInput(
                new GraphicsPipelineCreateInfo(stageCount: 2, pStages: stages, layout: layout)
            );
            device.Api.DestroyShaderModule(device.Handle, fragmentModule, null);
            return pipeline;
        }
    }

    private static ShaderModule Load(VulkanDevice device, uint[] words)
    {
        fixed (uint* code = words)
        {
            var description = new ShaderModuleCreateInfo(codeSize: (nuint)words.Length * sizeof(uint), pCode: code);
            device.Api.CreateShaderModule(device.Handle, &description, null, out var module).ShouldBe(Result.Success);
            return module;
        }
    }

    // Each step calls the next, because the description points into the stack of every one.
    private Pipeline WithVertexInput(GraphicsPipelineCreateInfo description)
    {
        var attributes = stackalloc VertexInputAttributeDescription[Attributes.Count];
        for (var location = 0u; location < Attributes.Count; location++)
        {
            attributes[location] = new(
                location,
                binding: 0,
                Format.R32G32B32A32Sfloat,
                offset: location * 4 * sizeof(float)
            );
        }

        var binding = new VertexInputBindingDescription(binding: 0, vertexStride);
        var input = new PipelineVertexInputStateCreateInfo(
            vertexBindingDescriptionCount: 1,
            pVertexBindingDescriptions: &binding,
            vertexAttributeDescriptionCount: (uint)Attributes.Count,
            pVertexAttributeDescriptions: attributes
        );
        var assembly = new PipelineInputAssemblyStateCreateInfo(topology: PrimitiveTopology.PointList);
        return WithRasterizer(description with { PVertexInputState = &input, PInputAssemblyState = &assembly });
    }

    private Pipeline WithRasterizer(GraphicsPipelineCreateInfo description)
    {
        var area = target.Area;
        var viewport = new Viewport(width: area.Extent.Width, height: area.Extent.Height, maxDepth: 1);
        var view = new PipelineViewportStateCreateInfo(
            viewportCount: 1,
            pViewports: &viewport,
            scissorCount: 1,
            pScissors: &area
        );
        var raster = new PipelineRasterizationStateCreateInfo(lineWidth: 1);
        var once = new PipelineMultisampleStateCreateInfo(rasterizationSamples: SampleCountFlags.Count1Bit);
        return WithOutput(
            description with
            {
                PViewportState = &view,
                PRasterizationState = &raster,
                PMultisampleState = &once,
            }
        );
    }

    private Pipeline WithOutput(GraphicsPipelineCreateInfo description)
    {
        var depth = new PipelineDepthStencilStateCreateInfo(
            depthTestEnable: true,
            depthWriteEnable: true,
            depthCompareOp: CompareOp.Always
        );
        var channels =
            ColorComponentFlags.RBit | ColorComponentFlags.GBit | ColorComponentFlags.BBit | ColorComponentFlags.ABit;
        var unblended = new PipelineColorBlendAttachmentState(colorWriteMask: channels);
        var color = new PipelineColorBlendStateCreateInfo(attachmentCount: 1, pAttachments: &unblended);
        var whole = description with
        {
            PDepthStencilState = &depth,
            PColorBlendState = &color,
            RenderPass = target.Pass,
        };
        device
            .Api.CreateGraphicsPipelines(device.Handle, default, 1, &whole, null, out var pipeline)
            .ShouldBe(Result.Success);
        return pipeline;
    }
}
