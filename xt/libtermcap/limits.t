# Reproduces the limits that docs/libtermcap.md lists, and checks that the LD_PRELOAD problems do not occur with
# libtinfo alone.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(run_quietly);
use Config;
use Files qw(read_file scratch_directory scratch_path write_file);
use Libtermcap;
use Oracles  qw(compile_c);
use Programs qw(output_of);
use Test::More;
use Tmux;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
my $preload    = 'LD_PRELOAD=' . Libtermcap::prefix() . '/lib/libtermcap.so';
my $other_rust = scratch_path() . '.a';
output_of( qw(rustc --crate-type=staticlib -O -o), $other_rust, 'inc/probe/lib.rs' );    # rustup needs the real HOME
local @ENV{qw(HOME TERM)} = ( scratch_directory(), 'xterm-256color' );

sub without_and_with_preload {
    my @command = @_;
    return [ output_of(@command), output_of( 'env', $preload, @command ) ];
}

is_deeply without_and_with_preload( qw(zsh -f -c),
    'print -n $terminfo[colors]; TERM=linux; print -n " $terminfo[colors]"' ),
  [ '256 8', '256 256' ], "with libtermcap preloaded, zsh's \$terminfo keeps the previous terminal";

my $setupterm = compile_c( 'xt/c/setupterm.c', '-ltinfo' );
is_deeply without_and_with_preload( $setupterm, '2x' ), [ '2x', 'x' ],
  'with libtermcap preloaded, tputs after setupterm drops a leading digit';

my ( $dump, $dumped ) = ( compile_c( 'xt/c/dump.c', Libtermcap::flags() ), "$ENV{HOME}/dumped" );
my $twice = '{ "$0" Co "$TERM"; unset TERMCAP; "$0" Co "$TERM"; } >"$1"; echo saved; read x';
my $tmux  = Tmux->new( 'xterm-256color', qw(screen -q -c /dev/null -T screen-256color sh -c), $twice, $dump, $dumped );
$tmux->screen_after(qr/saved/);
$tmux->screen_after( qr/screen is terminating/, 'Enter' );
is_deeply [ read_file($dumped) =~ /^number Co (\d+)/mg ], [ 8, 256 ],
  'inside GNU screen, libtermcap reports 8 colours until TERMCAP is unset';

my $lib = Libtermcap::prefix() . '/lib';

# Links C source with the static library and then with the shared library. For each, returns the program's output, or
# the linker's errors if the link fails.
sub static_and_shared {
    my ( $source, @libraries ) = @_;
    my @compile = ( $Config{cc}, '-o', my $program = scratch_path(), write_file( scratch_path() . '.c', $source ) );
    return map {
        my ( $errors, $status ) = run_quietly( @compile, $_, @libraries, "-Wl,-rpath,$lib" );
        $status ? $errors : output_of($program);
    } "$lib/libtermcap.a", "$lib/libtermcap.so";
}

my $PROTOTYPES = "#include <stdio.h>\nint tgetent(char *, const char *);\n";

my ( $static, $shared ) = static_and_shared( $PROTOTYPES . <<'END', $other_rust );
size_t term_cap_probe(void);
int main(void) { printf("%d %zu", tgetent(0, "vt100"), term_cap_probe()); }
END
like $static, qr/multiple definition of .rust_eh_personality/,
  'the static library cannot be linked with other Rust code';
is $shared, '1 1', 'the shared library can be linked with other Rust code';

( $static, $shared ) = static_and_shared( $PROTOTYPES . <<'END' );
char PC, *UP, *BC;
short ospeed;
int main(void) { tgetent(0, "vt100"); printf("%s", UP); }
END
like $static, qr/multiple definition of .$_'/, "a static link fails if the program defines $_" for qw(PC UP BC ospeed);
is $shared, "\e[A\$<2>", 'the shared library sets the variables that the program defines';

( undef, $shared ) = static_and_shared("char *tparam(void);\nint main(void) { return !tparam(); }\n");
like $shared, qr/undefined reference to .tparam/, 'the library has no tparam';

done_testing;
