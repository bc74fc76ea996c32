using MiniGlsl.Tests.Support.Programs;

namespace MiniGlsl.Tests.Proof;

public class ReducerTests
{
    [Fact]
    public void A_program_is_cut_down_to_what_fails_and_stays_well_formed()
    {
        static bool Fails(RandomProgram program) => program.Source.Contains("while", StringComparison.Ordinal);
        var program = Enumerable
            .Range(0, 100)
            .Select(seed => RandomPrograms.FromSeed(seed, ProgramLimits.SameInGlsl))
            .First(Fails);

        var reduced = Reducer.Reduce(program, Fails);

        Fails(reduced).ShouldBeTrue();
        reduced.Source.Length.ShouldBeLessThan(program.Source.Length / 5, reduced.Source);
        Khronos.CompileGlsl(GlslTwin.Of(reduced.Source)).ShouldNotBeEmpty();
    }
}
