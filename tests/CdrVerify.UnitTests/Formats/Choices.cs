using CsCheck;

namespace CdrVerify.UnitTests.Formats;

internal static class Choices
{
    public static Gen<string> Of(params string[] words) => Gen.Int[0, words.Length - 1].Select(index => words[index]);
}
