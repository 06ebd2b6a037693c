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

subtest 'a patch' => sub {
    write_file( '.cargo/config.toml', patch( unused => '1.0.0' ) );
    quietly( $^X, 'Makefile.PL' );
    like make(), qr/Compiling memchr v\Q$locked\E$/m,
      "with a patch that is not used, it builds with the lock file's crates";
    make(qw(libtermcap distdir));
    is changed_files(), q{}, 'and the lock files stay as they were';
    unlike make(), qr/Engine::build/, 'so nothing is built twice';

    write_file( '.cargo/config.toml', patch( memchr => $locked ) );
    quietly( $^X, 'Makefile.PL' );
    my ( $report, $status ) = run_quietly('make');
    like $report, qr/other crates than Cargo.lock names.*config[.]toml/s,
      'a patch that is used is refused, by its file';
    unlike $report, qr/ENCODED_RUSTFLAGS/, "and our own flags are not listed as the user's";
    ok $status && !changed_files(), 'and changes nothing';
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
    like + ( run_quietly('make') )[0], qr/other crates than Cargo.lock names/, 'takes no patch past the check';

    write_file( '.cargo/config.toml', $setting );
    make();
    ok !-e $elsewhere, 'a sound build goes by our own lock files';
    quietly( $ENV{CARGO}, qw(generate-lockfile --manifest-path=inc/probe/Cargo.toml) );
    ok -e $elsewhere, 'though this cargo obeys the setting';
};

subtest 'build.build-dir' => sub {
    my $directory = scratch_directory();
    write_file( '.cargo/config.toml', qq{[build]\nbuild-dir = "$directory"\n} );
    like quietly( $^X, 'Makefile.PL' ), qr/Writing Makefile/, "Makefile.PL, run $_" for 1, 2;
    like make(qw(all libtermcap)), qr/Compiling term-cap-ffi.*Compiling term-cap-libtermcap/s, 'both libraries build';
    ok -d "$directory/release", 'in that directory';
};

subtest 'panic = "abort"' => sub {
    my @PANIC = ( $^X, qw(-Mblib -MTerm::Cap -e), 'Term::Cap::Private::sleep_once(-1); print "still running"' );
    for (
        [ 'the profile',     qq{[profile.release]\npanic = "abort"\n} ],
        [ 'its variable',    q{}, CARGO_PROFILE_RELEASE_PANIC => 'abort' ],
        [ "rustc's options", q{}, RUSTFLAGS                   => '-C panic=abort' ],
      )
    {
        my ( $where, $configuration, %variables ) = @{$_};
        write_file( '.cargo/config.toml', $configuration );
        local @ENV{ keys %variables } = values %variables;
        quietly( $^X, 'Makefile.PL' );
        make();
        like + ( run_quietly(@PANIC) )[0], qr/panicked.*still running/s, "a panic unwinds, though $where says abort";
    }
};

done_testing;
