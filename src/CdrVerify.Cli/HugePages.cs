using System.Runtime.InteropServices;

namespace CdrVerify.Cli;

/// <summary>
/// Asks Linux for 2 MB pages under the heap, where it gives them only on request. A large solve touches a gigabyte for the first time,
/// and with 4 kB pages the faults alone cost as much as the assembly. The tool does this for its own process; the libraries never do.
/// </summary>
internal static class HugePages
{
    private const int AdviseHuge = 14;
    private const long Reach = 32L << 30, PageSize = 2 << 20;

    public static void Request()
    {
        if (OperatingSystem.IsLinux() && Environment.Is64BitProcess)
        {
            // The heap grows upwards within one reservation. The advice is a hint, so its result does not matter.
            long inHeap = Marshal.UnsafeAddrOfPinnedArrayElement(GC.AllocateArray<byte>(1, pinned: true), 0);
            _ = Advise((nint)(inHeap / PageSize * PageSize), unchecked((nint)Reach), AdviseHuge);
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
