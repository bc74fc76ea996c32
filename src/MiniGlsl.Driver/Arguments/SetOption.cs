using System.CommandLine;
using MiniGlsl.Lab.Interface;

namespace MiniGlsl.Driver.Arguments;

/// <summary><c>--set</c>, which gives an input of a shader its value.</summary>
internal sealed class SetOption()
    : ValueOption("--set", "NAME=X,Y,Z,W", "Give an input or a uniform this value. It may repeat.")
{
    public Setting[] SettingsIn(ParseResult arguments) => Array.ConvertAll(AllIn(arguments), Setting.Parse);
}
