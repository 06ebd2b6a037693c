# What each shared object exports, and what it imports.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Config;
use Libtermcap;
use Programs qw(output_of);
use Test::More;

sub exported {
    my ($path) = @_;
    return join q{ }, sort map { /(\S+)$/ } split /\n/, output_of( qw(nm --dynamic --defined-only), $path );
}

is exported("blib/arch/auto/Term/Cap/Cap.$Config{dlext}"), 'boot_Term__Cap',
  'the extension exports its boot symbol only';
is exported( Libtermcap::prefix() . '/lib/libtermcap.so' ),
  'BC PC UP ospeed tgetent tgetflag tgetnum tgetstr tgoto tputs',
  'the C library exports termcap(3) only';

my @imported =
  output_of( qw(nm --dynamic --undefined-only), "blib/arch/auto/Term/Cap/Cap.$Config{dlext}" ) =~ / U (\w+)/g;
is_deeply [ grep { /fork|spawn|sig.*mask|sigaction/ } @imported ], ['fork'],
  'the extension imports fork, but not posix_spawn, sigaction or a function that sets the signal mask';

done_testing;
