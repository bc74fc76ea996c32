using System.Text.RegularExpressions;
using MiniGlsl.Compiler;
using MiniGlsl.Spirv.Text;
using static MiniGlsl.Tests.Compiler.Shaders;

namespace MiniGlsl.Tests.Compiler;

/// <summary>What the README and the pages on the compiler show is what it does.</summary>
public class PageTests
{
    [Fact]
    public void The_readme_shows_a_real_shader_and_a_real_error()
    {
        var readme = new DocPage("../README.md");

        var result = ShaderCompiler.Compile("{\n  gl_FragColor = gl_Color / 2.0;\n}", new() { FileName = "dim.frag" });

        Example("lambert").ShouldEndWith(readme.Blocks("glsl").Single());
        readme.Blocks("text").Single().ShouldBe($"{result.Diagnostics.Single()}");
    }

    [Fact]
    public void The_output_page_shows_the_real_code()
    {
        var page = new DocPage("output.md");

        var text = Compile($"{{ {page.Blocks("glsl").Single()} }}").ToText();

        Regex
            .Replace(text, " +", " ")
            .ShouldContain(Regex.Replace(page.Blocks("text").Single(), " +", " "), Case.Sensitive, text);
    }

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var links =
            from page in Directory
                .GetFiles(Repository.Root, "*.md")
                .Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md"))
            from link in Regex.Matches(File.ReadAllText(page), @"\]\(([\w./-]+)[#)]")
            select Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);

        links.ShouldNotBeEmpty();
        links.ShouldAllBe(path => Path.Exists(path));
    }
}
