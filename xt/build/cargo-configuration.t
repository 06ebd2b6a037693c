# A user's cargo configuration must not break the build, change which crates are used, or make a panic abort.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly run_quietly script);
use Files    qw(read_file scratch_directory scratch_path write_file);
use Test::More;

Checkout::enter();
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO)} = qw(0 off);
mkdir '.cargo' or die "Cannot make .cargo: $!\n";

# Returns a cargo configuration whose [patch] section replaces the named crate with an empty crate.
sub patch {
    my ( $name, $version ) = @_;
    my $directory = scratch_directory();
    write_file( "$directory/lib.rs", q{} );
    write_file( "$directory/Cargo.toml",
        qq{[package]\nname = "$name"\nversion = "$version"\n[lib]\npath = "lib.rs"\n} );
    return qq{[patch.crates-io]\n$name = { path = "$directory" }\n};
}

sub changed_files { return quietly(qw(git status --short --untracked-files=no)) }

my ($locked) = read_file('Cargo.lock') =~ /"memchr"\nversion = "(.*)"/;

subtest 'a [patch] section in the cargo configuration' => sub {
    write_file( '.cargo/config.toml', patch( unused => '1.0.0' ) );
    quietly( $^X, 'Makefile.PL' );
    like make(), qr/Compiling memchr v\Q$locked\E$/m, 'with an unused [patch], make builds the crates in Cargo.lock';
    make(qw(libtermcap distdir));
    is changed_files(), q{}, 'an unused [patch] leaves the lock files unchanged';
    unlike make(), qr/Engine::build/, 'with an unused [patch], a second make does not rebuild the engine';

    write_file( '.cargo/config.toml', patch( memchr => $locked ) );
    quietly( $^X, 'Makefile.PL' );
    my ( $report, $status ) = run_quietly('make');
    like $report, qr/other crates than Cargo.lock names.*config[.]toml/s,
      'the error for a [patch] that replaces a locked crate names the configuration file';
    unlike $report, qr/ENCODED_RUSTFLAGS/, "the error for a [patch] does not list our own flags as the user's";
    ok $status && !changed_files(), 'a [patch] that replaces a locked crate fails make and changes no file';
};

subtest 'resolver.lockfile-path' => sub {

    # The setting is stable since cargo 1.97. Slightly older versions have it behind -Zlockfile-path, so this wrapper
    # passes that flag and reports version 1.97.
    local $ENV{CARGO} = script(<<'END');
[ "$1" != --version ] || exec echo cargo 1.97.0
RUSTC_BOOTSTRAP=1 exec cargo -Zlockfile-path "$@"
END
    my $elsewhere = scratch_path() . '/Cargo.lock';
    my $setting   = qq{[resolver]\nlockfile-path = "$elsewhere"\n};
    write_file( '.cargo/config.toml', $setting, patch( memchr => $locked ) );
    quietly( $^X, 'Makefile.PL' );
    like + ( run_quietly('make') )[0], qr/other crates than Cargo.lock names/,
      'a [patch] that replaces a locked crate is rejected even with resolver.lockfile-path';

    write_file( '.cargo/config.toml', $setting );
    make();
    ok !-e $elsewhere, 'the build ignores resolver.lockfile-path and uses our lock files';
    quietly( $ENV{CARGO}, qw(generate-lockfile --manifest-path=inc/probe/Cargo.toml) );
    ok -e $elsewhere, 'outside our build, the cargo wrapper obeys resolver.lockfile-path';
};

subtest 'build.build-dir' => sub {
    my $directory = scratch_directory();
    write_file( '.cargo/config.toml', qq{[build]\nbuild-dir = "$directory"\n} );
    like quietly( $^X, 'Makefile.PL' ), qr/Writing Makefile/, "run $_ of Makefile.PL succeeds with build.build-dir"
      for 1, 2;
    like make(qw(all libtermcap)), qr/Compiling term-cap-ffi.*Compiling term-cap-libtermcap/s,
      'the engine and libtermcap build with build.build-dir';
    ok -d "$directory/release", 'cargo uses the directory named by build.build-dir';
};

subtest 'panic = "abort"' => sub {
    my @PANIC = ( $^X, qw(-Mblib -MTerm::Cap -e), 'Term::Cap::Private::sleep_once(-1); print "still running"' );
    for (
        [ 'the release profile',         qq{[profile.release]\npanic = "abort"\n} ],
        [ 'CARGO_PROFILE_RELEASE_PANIC', q{}, CARGO_PROFILE_RELEASE_PANIC => 'abort' ],
        [ 'RUSTFLAGS',                   q{}, RUSTFLAGS                   => '-C panic=abort' ],
      )
    {
        my ( $where, $configuration, %variables ) = @{$_};
        write_file( '.cargo/config.toml', $configuration );
        local @ENV{ keys %variables } = values %variables;
        quietly( $^X, 'Makefile.PL' );
        make();
        like + ( run_quietly(@PANIC) )[0], qr/panicked.*still running/s, "a panic unwinds, although $where says abort";
    }
};

done_testing;
