"""`cmake --install`, the Debian package, the tarball and the CMake package."""

import re
import shutil
import unittest
from pathlib import Path

from cli.installed import BUILD, InstalledTest
from cli.support import program
from runners.code_blocks import read_blocks
from runners.harness import ROOT

PROJECT = """\
cmake_minimum_required(VERSION 3.21)
project(mixed C)
find_package(Moss 0.1 REQUIRED)
add_library(helper STATIC helper.c)
moss_add_executable(app app.ms INCLUDE_DIRECTORIES "my lib" LIBRARIES helper z FLAGS -O0)
moss_add_executable(web hello.ms TARGET wasm32-wasi FLAGS -O0)
install(TARGETS app web)
"""

APP = "helper = extern fn() i32 & rt;\nzlibVersion = extern fn() str & rt;\n" + program(
    'io::putfl("{} {} {}", part::word, helper(), len(zlibVersion()) > 0);', "part", "rt",
    tags="io & rt")


class TreeTest(InstalledTest):
    def install(self) -> Path:
        self.call("cmake", "--install", BUILD, "--prefix", self.top / "first", umask=0o022)
        prefix = (self.top / "first").rename(self.top / "moved 苔 prefix")
        self.compiler = prefix / "bin" / "moss"
        return prefix

    def test_a_moved_tree_works_for_any_user(self) -> None:
        self.assert_works(self.install())

    @unittest.skipUnless(shutil.which("make") and shutil.which("ninja"), "needs make and ninja")
    def test_cmake_projects_rebuild_after_an_import_is_edited(self) -> None:
        prefix = self.install()
        self.write("CMakeLists.txt", PROJECT)
        self.write("app.ms", APP)
        self.write("helper.c", "int helper(void) { return 1; }\n")
        for generator in ("Ninja", "Unix Makefiles"):
            def builds() -> list[str]:
                return re.findall(r"Moss program (\w+)", self.call("cmake", "--build", generator))

            self.write("my lib/part.ms", 'pub word = "old";\n')
            self.call("cmake", "-G", generator, "-B", generator, f"-DCMAKE_PREFIX_PATH={prefix}")
            self.assertEqual([sorted(builds()), builds()], [["app", "web"], []])
            self.edit("my lib/part.ms", 'pub word = "new";\n', after=f"{generator}/app")
            self.assertEqual(builds(), ["app"])
            self.call("cmake", "--install", generator, "--prefix", f"{generator}/out")
            self.assert_prints(f"{generator}/out/bin/app", "new 1 1\n")
            self.assertEqual(self.read(f"{generator}/out/bin/web.wasm")[:4], b"\0asm")

    def test_the_cmake_project_of_the_manual(self) -> None:
        self.environment["PATH"] = f"{self.install()}/bin:{self.environment['PATH']}"
        blocks = read_blocks((ROOT / "docs" / "install.md").read_text(encoding="utf-8"))
        for block in blocks:
            if name := block.file_name():
                self.write(name, block.text)
        self.assertTrue(self.call("sh", "-ec", blocks[-1].text).endswith("\nhello\n"))


class PackageTest(InstalledTest):
    def pack(self, generator: str, pattern: str) -> Path:
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-G", generator, "-B", self.top,
                  umask=0o022)
        (package,) = self.top.glob(pattern)
        return package

    def test_the_tarball(self) -> None:
        tarball = self.pack("TGZ", "moss-*-linux.tar.gz")
        self.call("tar", "-xpf", tarball, "-C", self.top)
        self.assert_works(self.top / tarball.name.removesuffix(".tar.gz"))

    def owner(self, path: Path) -> str:
        """Debian lists some files under /usr and some without it."""
        name = str(path.parent.resolve() / path.name)
        search = self.start("dpkg-query", "--search", name, name.removeprefix("/usr"))
        return self.finish(search).stdout.split(":")[0]

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "needs dpkg-dev")
    def test_the_debian_package(self) -> None:
        package = self.pack("DEB", "moss_*.deb")
        depends = self.call("dpkg-deb", "--field", package, "Depends").strip()
        self.write("control", f"Source: moss\nBuild-Depends: {depends}\n")
        self.call("dpkg-checkbuilddeps", "-I", "control")

        self.call("dpkg-deb", "--extract", package, self.top / "root")
        prefix = self.top / "root" / "usr"
        needed = re.findall(r"NEEDED +(\S+)", self.call("objdump", "-p", prefix / "bin" / "moss"))
        places = dict(re.findall(r"(\S+) => (\S+)", self.call("ldd", prefix / "bin" / "moss")))
        used = [Path(places[name]) for name in needed if name in places]
        used += [Path(self.llvm_tool("wasm-ld")), Path("/usr/bin/ld.bfd"),
                 Path(self.call("cc", "-print-file-name=libgmp.so").strip())]
        self.assertGreater(len(used), 4)
        self.assertLessEqual(set(map(self.owner, used)), set(re.findall(r"[\w.+-]+", depends)))
        self.assert_works(prefix)
