using CdrVerify.NUnit;
using NUnit.Framework;

namespace MySchemes;

[TestFixture]
public class MySupgTests : SchemeFixture<MySupg>;

[TestFixture]
public class MyVolumesTests : SchemeFixture<MyVolumes>;
