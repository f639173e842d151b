using CdrVerify.Core;
using CsCheck;

namespace CdrVerify.UnitTests;

internal static class Seeded
{
    /// <summary>Any exception but a refusal escapes, and fails the test.</summary>
    public static void ReadsOrRefuses(Action read)
    {
        try
        {
            read();
        }
        catch (InputException refusal)
        {
            Assert.That(refusal.Message, Is.Not.Empty);
        }
    }

    /// <summary>The same samples on every run: CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> generator, Action<T> property, int count = 200)
    {
        var random = new PCG(1, 20261221);
        for (int sample = 0; sample < count; sample++)
        {
            property(generator.Generate(random, null, out _));
        }
    }
}
