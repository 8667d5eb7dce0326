#!/usr/bin/env bash
# Checks the Debian package as its user would meet it: builds it from a fresh clone of the last commit, installs it,
# uses it outside the checkout with no Java on the path, and removes it. Run it as root.
# With a .deb as its argument, it checks that one and builds nothing.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)

fail() {
    echo "FAILED: $*" >&2
    [[ ! -s ${scratch:-}/window.log ]] || cat "$scratch/window.log" >&2
    exit 1
}

# check WHAT COMMAND...
check() {
    "${@:2}" || fail "$1"
    echo "ok: $1"
}

eventually() {
    local deadline=$((SECONDS + 120))
    until "$@"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.5
    done
}

has() { grep -qF -- "$2" <<<"$1"; }

report_has() { [[ -f $1 ]] && has "$(pdftotext "$1" - | tr -s '\n ' ' ')" "$2"; }

has_manual() {
    local packed page
    packed=$(jar --list --file /opt/credence/lib/app/credence.jar)
    for page in $(git -C "$repository" ls-tree -r --name-only HEAD:docs); do
        has "$packed" "credence/manual/$page" || return 1
    done
}

# Focuses the window with this in its title.
focus() { xdotool search --onlyvisible --name "$1" windowactivate --sync >/dev/null 2>&1; }

# The window shows its chart before it has its menus and their keys.
open_gallery() {
    focus Gallery && return
    xdotool key ctrl+g
    sleep 3
    focus Gallery
}

clean_up() {
    ((${#started[@]} == 0)) || kill "${started[@]}" 2>/dev/null || true
    ! $installed || dpkg --purge credence >/dev/null
    rm -rf "$scratch"
}

install_package() {
    local deb=${1:-}
    if [[ -z $deb ]]; then
        git clone --quiet "file://$repository" "$scratch/clone"
        bash "$scratch/clone/installer/build.sh"
        deb=$(echo "$scratch"/clone/target/installer/*.deb)
    fi
    cp "$deb" "$scratch/credence.deb"
    rm -rf "$scratch/clone"
    installed=true
    check "the package installs ($(du -m "$scratch/credence.deb" | cut -f 1) MB)" apt_install "$scratch/credence.deb"
    check "it depends on GTK" has "$(dpkg-query -W -f '${Depends}' credence)" libgtk-3-0
    check "it has a menu entry" desktop-file-validate /usr/share/applications/credence.desktop
    check "it has an icon" test -s /usr/share/icons/hicolor/256x256/apps/credence.png
    check "it has the licences" test -s /usr/share/doc/credence/licences/LGPL-2.1.txt
    check "it lists Parquet's licence" grep -q "Apache Parquet" /usr/share/doc/credence/licences/README.txt
}

check_commands() {
    local samples=/usr/share/doc/credence/samples
    check "its class archive fits" has "$("${user[@]}" CREDENCE_OPTS=-Xshare:on credence --version)" Credence
    check "it runs a sample" has "$("${user[@]}" credence run $samples/flood.json --out svg --chart-format svg)" "Learned trust"
    check "it solves with the LP" has "$("${user[@]}" credence run $samples/tight-budget.json --solver lp --samples 5 --events 2 2>&1)" "Learned trust"

    iconv -f UTF-8 -t WINDOWS-1252 >Prévisions.csv <<'TABLE'
event;region;actual;Météo;Sœur
1. März 2026;Zürich;120;110,5;131,25
8. März 2026;Zürich;95;90,5;108,75
15. März 2026;Zürich;140;128,5;151,25
TABLE
    "${user[@]}" credence run Prévisions.csv --out png >/dev/null
    check "it reads a Windows-1252 table" grep -q Zürich png/events.csv
    check "it writes charts and a workbook" test -s png/trust.png -a -s png/results.xlsx -a -s svg/loss.svg
    "${user[@]}" credence report Prévisions.csv -o table.pdf >/dev/null
    check "it writes a report" report_has table.pdf Sœur

    cp -R "$repository/src/test/resources/credence/parquet/hub" hub
    cp "$repository"/src/test/resources/credence/parquet/forms/{snappy,zstd}.parquet hub/model-output/made-up
    chmod -R a+rX hub
    check "it reads a Parquet hub with no warning" test -z "$("${user[@]}" credence import hub -o hub.csv 2>&1 >/dev/null)"
    check "it joins the hub's outcomes" grep -q "^2026-01-03,Zürich,made-up,21,18,20.5,23" hub.csv

    mkdir -m 555 locked
    check "a read-only folder is refused" has "$("${user[@]}" credence report $samples/flood.json -o locked/a.pdf 2>&1)" "permission is denied"
}

check_window() {
    Xvfb -displayfd 3 -screen 0 1920x1080x24 -nolisten tcp 3>"$scratch/display" 2>/dev/null &
    started+=($!)
    eventually test -s "$scratch/display" || fail "Xvfb did not start"
    DISPLAY=:$(<"$scratch/display")
    export DISPLAY
    openbox >/dev/null 2>&1 &
    started+=($!)
    "${user[@]}" DISPLAY="$DISPLAY" credence >"$scratch/window.log" 2>&1 &
    local window=$!
    started+=("$window")
    check "the window opens" eventually focus "Wildfire baseline.*Credence"

    eventually open_gallery || fail "the gallery opens"
    sleep 5
    xdotool key Down Down Return
    check "it opens a gallery scenario" eventually focus "tight budget.*Credence"
    xdotool key ctrl+shift+e
    eventually focus "Save the report" || fail "the window asks where to save the report"
    sleep 2
    xdotool key Return
    check "it runs it and writes its report" eventually report_has wildfire-tight-budget-report.pdf "Learned trust loses"

    eventually focus "tight budget.*Credence"
    xdotool key F1
    check "it opens the manual" eventually focus "Manual.*Credence"
    check "it has the manual's pages and images" has_manual
    xdotool key Escape

    eventually focus "tight budget.*Credence"
    xdotool key ctrl+q
    eventually test ! -e "/proc/$window" || fail "the window closes"
    check "it quits with status 0" wait "$window"
    check "it threw no exception" test "$(grep -c -E 'Exception|[a-z]Error:' "$scratch/window.log")" = 0
}

apt_install() {
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

((EUID == 0)) || fail "this installs a package, so run it as root."
[[ ! -e /opt/credence ]] || fail "Credence is already installed. Remove it first: apt-get remove credence"
apt-get update -qq
apt_install git fakeroot binutils xvfb xauth openbox xdotool poppler-utils desktop-file-utils libgtk-3-0 libxtst6

scratch=$(mktemp -d)
started=()
installed=false
trap clean_up EXIT
chmod 755 "$scratch"
install_package "$@"

# An ordinary user, whose path has Credence and nothing else.
mkdir "$scratch/bin" "$scratch/home"
ln -s /usr/bin/credence "$scratch/bin"
chown nobody "$scratch/home"
cd "$scratch/home"
user=(setpriv --reuid nobody --regid nogroup --clear-groups env -i PATH="$scratch/bin" HOME="$PWD" CREDENCE_OPTS="-Duser.home=$PWD")
check_commands
check_window

dpkg --purge credence >/dev/null
installed=false
check "removing it leaves nothing" test ! -e /opt/credence -a ! -e /usr/bin/credence
echo "The package passed."
