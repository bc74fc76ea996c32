using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Reflection;

namespace MiniGlsl.Tests.Spirv.Reflection;

public class EntryPointTests
{
    [Theory]
    [InlineData("layout.comp", ExecutionModel.GLCompute, "8, 4, 2")]
    [InlineData("layout.comp --target-env vulkan1.3", ExecutionModel.GLCompute, "8, 4, 2")]
    [InlineData("constants.comp", ExecutionModel.GLCompute, "16 (id 20), 4, 1")]
    [InlineData("constants.comp --target-env vulkan1.3", ExecutionModel.GLCompute, "16 (id 20), 4, 1")]
    [InlineData("triangle.mesh", ExecutionModel.MeshEXT, "32, 1, 1")]
    [InlineData("rays.rchit", ExecutionModel.ClosestHitKHR, "")]
    public void An_entry_point_has_its_stage_and_workgroup_size(string sample, ExecutionModel stage, string size)
    {
        var entry = Samples.Reflect(sample).GetEntryPoint("main");

        (entry.Stage, string.Join(", ", entry.WorkgroupSize)).ShouldBe((stage, size));
    }

    [Theory]
    [InlineData("main:frag", "Data Data color", "color first")]
    [InlineData("main:vert", "Data Data position", "position")]
    [InlineData("simulate", "Data Data", "first second")]
    public void Each_entry_point_has_its_own_interface_and_uses(string name, string resources, string active)
    {
        var entry = Samples.Reflect("entries.spvasm").GetEntryPoint(name);

        entry.Resources.Names().ShouldBe(resources.Split(' '));
        entry.ActiveResources.Select(resource => resource.InstanceName).ShouldBe(active.Split(' '));
    }

    [Theory]
    [InlineData("main", "several entry points are named 'main': choose from 'main:frag', 'main:vert'")]
    [InlineData("other", "no entry point is named 'other': the module has 'main', 'simulate'")]
    public void A_name_that_picks_no_single_entry_point_lists_the_choices(string name, string message) =>
        Should
            .Throw<SpirvException>(() => Samples.Reflect("entries.spvasm").GetEntryPoint(name))
            .Message.ShouldBe(message);

    [Theory]
    [InlineData("active.frag")]
    [InlineData("active.frag --keep-uncalled -gVS")]
    [InlineData("active.frag --target-env vulkan1.3")]
    public void Only_what_the_call_tree_names_is_active(string sample)
    {
        var module = Samples.Reflect(sample);
        var entry = module.EntryPoints[0];

        entry.ActiveResources.Names().ShouldBe(["Layers", "Material", "Samples", "color", "passed", "uv"]);
        module.SpecializationConstants.Where(constant => entry.Uses(constant.Id)).Single().Name.ShouldBe("gain");
        Ranges(entry, module.Named("Material")).ShouldBe("direct 16+12, indirect 28+4");
        Ranges(entry, module.Named("Layers")).ShouldBe("opacity 4+4");
        Ranges(entry, module.Named("Samples")).ShouldBe("values 4+0");
        Ranges(entry, module.Named("Unused")).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("simulate", "first", "_m1 4+4")]
    [InlineData("simulate", "second", "_m2 8+4")]
    [InlineData("main:frag", "first", "_m0 0+4, _m1 4+4, _m2 8+4")]
    [InlineData("main:frag", "second", "")]
    public void A_pointer_to_a_block_is_followed_through_copies_and_calls(string entry, string instance, string ranges)
    {
        var module = Samples.Reflect("entries.spvasm");

        Ranges(module.GetEntryPoint(entry), module.Resources.Single(block => block.InstanceName == instance))
            .ShouldBe(ranges);
    }

    [Fact]
    public void Recursion_ends()
    {
        var module = Samples.ReflectAssembly(
            Samples.Text("entries.spvasm").Replace("%copy =", "%again = OpFunctionCall %void %move %to %from\n%copy =")
        );

        Ranges(module.GetEntryPoint("simulate"), module.Resources[^1]).ShouldBe("_m1 4+4, _m2 8+4");
    }

    [Fact]
    public void Parts_of_another_reflection_are_refused()
    {
        var (one, other) = (Samples.Reflect("active.frag"), Samples.Reflect("active.frag"));

        Should.Throw<ArgumentException>(() => one.ToJson(other.EntryPoints[0]));
        Should.Throw<ArgumentException>(() => one.EntryPoints[0].GetActiveMembers(other.Resources[0]));
    }

    private static string Ranges(EntryPoint entry, Resource block) =>
        string.Join(
            ", ",
            entry.GetActiveMembers(block).Select(member => $"{member.Name} {member.Offset}+{member.Size}")
        );
}
