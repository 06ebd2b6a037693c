# BSD make can build, test and install the distribution. It behaves differently with -j: all the lines of a recipe run
# in one shell, and $* has no directory part.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(quietly);
use Files    qw(scratch_directory);
use Test::More;

Checkout::enter();
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO CARGO_TARGET_DIR)} =
  ( 0, 'off', scratch_directory() );

for my $bmake ( ['bmake'], [qw(bmake -j4)] ) {
    my $prefix = scratch_directory();
    quietly( $^X, 'Makefile.PL', "INSTALL_BASE=$prefix" );
    like quietly( @{$bmake} ),         qr/Engine::build/,         "@{$bmake} builds the engine";
    unlike quietly( @{$bmake} ),       qr/Engine::build|Cap[.]c/, "a second @{$bmake} rebuilds nothing";
    like quietly( @{$bmake}, 'test' ), qr/^Result: PASS/m,        "@{$bmake} test passes";

    quietly( @{$bmake}, qw(install install-libtermcap), "LIBTERMCAP_PREFIX=$prefix" );
    like quietly( $^X, "-I$prefix/lib/perl5", '-MTerm::Cap', '-e', 'print $INC{"Term/Cap.pm"}' ), qr/\A\Q$prefix\E/,
      "@{$bmake} install installs the module";
    ok -s "$prefix/lib/libtermcap.so", "@{$bmake} install-libtermcap installs the C library";

    quietly(qw(bmake distdir));    # MakeMaker's own distmeta fails with -j
    ok scalar( () = glob 'Term-Cap-*/vendor/*' ), "bmake distdir vendors the crates after a build by @{$bmake}";
    {
        local $ENV{RUSTFLAGS} = '-l m';
        like quietly( @{$bmake} ), qr/Engine::build.* -o blib/s,
          "@{$bmake} rebuilds and relinks when RUSTFLAGS changes";
    }
    quietly( @{$bmake}, 'realclean' );
    is quietly(qw(git status --short --ignored)), q{}, "@{$bmake} realclean leaves the checkout clean";
}

done_testing;
