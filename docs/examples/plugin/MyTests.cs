using CdrVerify.NUnit;

namespace MySchemes;

public class MySupgTests : SchemeFixture<MySupg>;

public class MyVolumesTests : SchemeFixture<MyVolumes>;
