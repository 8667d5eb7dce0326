#!/usr/bin/env bash
# Builds Credence's installer for this system into target/installer/: a .deb on Linux, an .msi on Windows (run it from
# Git Bash) and a .dmg on macOS. Each has its own Java runtime. See docs/install.md.
set -euo pipefail
shopt -s nullglob
cd "$(dirname "$0")/.."
umask 022

out=target/installer
work=$out/work
app=$work/app
runtime=$work/runtime
summary="Learns how far to trust each forecast, and allocates a budget robustly"
[[ -z ${JAVA_HOME:-} ]] || PATH=$(cd "$JAVA_HOME/bin" && pwd):$PATH

fail() {
    echo "build.sh: $*" >&2
    exit 1
}

need() {
    command -v "$1" >/dev/null || fail "$1 is not on the path. Install $2."
}

# The libraries stay separate jars, so that each keeps its notices and an LGPL one can be replaced.
gather_jars() {
    echo "Building the program"
    mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package \
        org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
        -DincludeScope=runtime -DoutputDirectory="$app"
    cp target/original-credence.jar "$app/credence.jar"
    cp -R sample-scenarios "$app/samples"
    version=$(sed -n 's/^version=//p' target/maven-archiver/pom.properties | tr -d '\r')
}

gather_licences() {
    local jar name pattern listed notices
    cp -R installer/licences "$app/licences"
    cp LICENSE "$app/licences/Credence.txt"
    for jar in "$PWD/$app"/*-*.jar; do
        name=$(basename "$jar" .jar)
        listed=false
        while read -r pattern _; do
            [[ $pattern == *-\* && $name == "${pattern%\*}"* ]] && listed=true
        done <installer/licences/README.txt
        $listed || fail "$name is bundled, but installer/licences/README.txt does not give its licence. Add it."
        notices=$(jar --list --file "$jar" | tr -d '\r' | grep -E '(LICENSE|NOTICE)(\.txt|\.md)?$' || true)
        if [[ -n $notices ]]; then
            mkdir -p "$app/licences/from-jars/$name"
            (cd "$app/licences/from-jars/$name" && xargs jar --extract --file "$jar" <<<"$notices")
        fi
    done
}

link_runtime() {
    echo "Trimming the runtime"
    jlink --output "$runtime" --no-header-files --no-man-pages --strip-java-debug-attributes \
        --add-modules "$(awk '/^[a-z]/ { print $1 }' installer/modules.txt | paste -s -d , -)"
}

package() {
    echo "Packaging"
    jpackage --app-version "$version" --description "$summary" --vendor Credence \
        --copyright "$(sed -n 's/^Copyright (c) //p' LICENSE)" --license-file LICENSE \
        --input "$app" --main-jar credence.jar --main-class credence.cli.Main --runtime-image "$runtime" \
        --java-options -XX:MaxRAMPercentage=50 "$@"
}

package_for_linux() {
    local root=$work/root size
    bash installer/linux/list-classes.sh "$runtime/bin/java" "$app" >"$app/classes.txt"
    # Uncompressed, because it is unpacked again at once.
    DPKG_DEB_COMPRESSOR_TYPE=none package --type deb --dest "$work" --name credence --icon icons/credence-256.png \
        --resource-dir installer/linux --linux-app-category science \
        --linux-package-deps "libgtk-3-0 | libgtk-3-0t64, libxtst6, fontconfig, fonts-dejavu-core"

    # jpackage can put nothing outside /opt. Added here, these files belong to the package and leave with it.
    dpkg-deb --raw-extract "$work"/credence_*.deb "$root"
    install -D -m 755 installer/linux/credence "$root/usr/bin/credence"
    install -D -m 644 installer/linux/menu-entry.desktop "$root/usr/share/applications/credence.desktop"
    install -D -m 644 icons/credence.svg "$root/usr/share/icons/hicolor/scalable/apps/credence.svg"
    for size in 16 32 48 64 128 256 512; do
        install -D -m 644 "icons/credence-$size.png" "$root/usr/share/icons/hicolor/${size}x$size/apps/credence.png"
    done
    install -D -m 644 LICENSE "$root/usr/share/doc/credence/copyright"
    ln -s /opt/credence/lib/app/{samples,licences} "$root/usr/share/doc/credence/"
    dpkg-deb --root-owner-group --build "$root" "$out" >/dev/null
}

package_for_windows() {
    # The fixed UUID lets a new version replace an old one.
    package --type msi --dest "$out" --name Credence --icon icons/credence.ico \
        --add-launcher credence-cli=installer/console.properties \
        --win-menu --win-menu-group Credence --win-dir-chooser --win-per-user-install \
        --win-upgrade-uuid 0e4f1380-d7b4-46b5-86da-9b8e7b102324
}

package_for_macos() {
    package --type dmg --dest "$out" --name Credence --icon icons/credence.icns \
        --add-launcher credence-cli=installer/console.properties \
        --mac-package-identifier credence.workbench
}

need mvn Maven
need jpackage "a JDK, 17 or later"
case $(uname -s) in
    Linux)
        system=linux
        need dpkg-deb "dpkg: on Linux this builds a Debian package"
        need fakeroot fakeroot
        ;;
    Darwin) system=macos ;;
    MINGW* | MSYS* | CYGWIN*) system=windows ;;
    *) fail "there is no installer for $(uname -s)." ;;
esac

rm -rf "$out"
gather_jars
gather_licences
link_runtime
"package_for_$system"
rm -rf "$work"
echo Built "$out"/*
