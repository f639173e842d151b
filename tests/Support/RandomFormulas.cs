namespace CdrVerify.Tests.Support;

/// <summary>Seeded formulas in x and y that use every operation, and are finite and almost everywhere smooth.</summary>
internal static class RandomFormulas
{
    private static readonly string[] Leaves = ["x", "y", "x", "y", "2", "0.5", "3/2", "pi", "1e-1", "e"];

    private static readonly string[] Forms =
    [
        "A + B", "A - (B)", "(A) * (B)", "(A) / (2 + (B)^2)", "-(A)", "(A)^2", "-(A)**3/9", "(1 + (A)^2)^(1/3)", "1.5^sin(A)", "(2 + cos(A))^-2",
        "sin(A)", "cos(A)", "tan(tanh(A))", "asin(sin(A)/2)", "acos(cos(A)/2)", "atan(A)", "atan2(A, 2 + sin(B))", "sinh(sin(A))", "cosh(cos(A))",
        "exp(sin(A))", "log(2 + sin(A))", "sqrt(1 + (A)^2)", "abs(A - 0.123)", "sign(A - 0.321) * (B)", "min(A, B + 0.0137)", "max(A, B + 0.0173)",
        "erf(A)", "erfc(A)", "if(A < 0.456, B, 1 - (B))", "(A >= 0.654) * (B)", "if(0.13 < x <= 0.77 or y > 0.83, A, B)",
    ];

    public static string Next(Random random, int depth) => depth == 0
        ? Leaves[random.Next(Leaves.Length)]
        : Forms[random.Next(Forms.Length)].Replace("A", Next(random, depth - 1)).Replace("B", Next(random, random.Next(depth)));
}
