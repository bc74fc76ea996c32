namespace MiniGlsl.Spirv.Text;

/// <summary>Where the fields of an IEEE 754 number of 16, 32 or 64 bits lie.</summary>
internal readonly struct FloatLayout(uint width)
{
    public int FractionBits { get; } =
        width switch
        {
            16 => 10,
            32 => 23,
            _ => 52,
        };

    public ulong SignBit { get; } = 1ul << ((int)width - 1);

    public ulong FractionMask => (1ul << FractionBits) - 1;

    /// <summary>The bits of positive infinity, which are also the mask of the exponent.</summary>
    public ulong Infinity => SignBit - 1 - FractionMask;

    public int Bias => (int)(Infinity >> (FractionBits + 1));
}
