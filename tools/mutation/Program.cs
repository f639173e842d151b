using CdrVerify.Mutation;
using CdrVerify.Mutation.Child;

return args is [ChildLoop.Verb, var target] ? ChildLoop.Serve(Target.Named(target)) : CommandLine.Run(args);
