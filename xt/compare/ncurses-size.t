# Tests Term::Cap::Terminfo's size method on real ttys, and compares it with tput.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Programs qw(our_perl output_of);
use Test::More;
use Tmux;

delete @ENV{qw(COLUMNS LINES PERL5LIB TERMINFO TERMINFO_DIRS)};

my $tmux = Tmux->new( 'vt100-w', 'sh', '-c', <<'END', 'sh', our_perl() );
read go
for setting in '' COLUMNS=50 'LINES=0x10 COLUMNS=9x'; do
    for redirect in '' '2>&-' '2>/dev/null </dev/null'; do
        run() { eval "env $setting \"\$@\" $redirect"; }
        ours=$(run "$@" -MTerm::Cap::Terminfo -le 'print for Term::Cap::Terminfo->new->size')
        echo $(run tput cols) $(run tput lines) = $ours
    done
done
echo ended
END
$tmux->resize( 90, 30 );
my @pairs = $tmux->screen_after( qr/ended/, 'Enter' ) =~ /^(\d+ \d+ = .*)/mg;
is_deeply [ map { s/.* = //r } @pairs ], [ map { s/ = .*//r } @pairs ], 'size matches tput cols and tput lines';
is_deeply [ scalar @pairs, @pairs[ 0, 3 ] ], [ 9, '90 30 = 90 30', '50 30 = 50 30' ],
  'all nine size comparisons ran, and tput and size read the tty and COLUMNS';

# Evaluates `$code` in a new Perl, and returns its values as a string. `@sizes` has the tty sizes for standard input,
# output and error, such as '80x24', or 'none' for /dev/null.
sub with_ttys {
    my ( $code, @sizes ) = @_;
    return output_of( our_perl(), '-MTerm::Cap::Terminfo', '-e',
        <<'END' . "print {\$report} join ' ', map { \$_ // 'undef' } $code", @sizes );
open my $report, '>&', \*STDOUT or die;
for my $handle ( \*STDIN, \*STDOUT, \*STDERR ) {
    my ( $columns, $lines ) = shift =~ /(\d+)x(\d+)/;
    open $handle, '+<', defined $columns ? '/dev/ptmx' : '/dev/null' or die;
    system( "stty cols $columns rows $lines <&" . fileno $handle ) == 0 or die if defined $columns;
}
my $terminal = bless { num => { cols => 132, lines => 25 } }, 'Term::Cap::Terminfo';
END
}

for (
    [ '30 3',    qw(10x1 20x2 30x3),    'size prefers the tty on standard error' ],
    [ '20 2',    qw(10x1 20x2 none),    'size uses standard output if standard error is not a tty' ],
    [ '10 1',    qw(10x1 none none),    'size uses standard input if that is the only tty' ],
    [ '132 25',  qw(none none none),    'size uses the entry if there is no tty' ],
    [ '132 43',  qw(none 132x43 0x0),   'size skips a tty of 0 by 0' ],
    [ '30 2',    qw(10x1 20x2 30x0),    'size skips a zero for columns and for lines separately' ],
    [ '600 900', qw(none none 600x900), 'size does not cap a large tty' ],
  )
{
    my ( $expected, @sizes ) = @{$_};
    my $name = pop @sizes;
    is with_ttys( '$terminal->size', @sizes ), $expected, $name;
}

local $ENV{LINES} = 50;
is with_ttys( '$terminal->size', qw(none none 30x3) ), '30 50', 'size prefers LINES to the tty';
is with_ttys( 'map { $terminal->size($_) } *STDIN, \*STDOUT, *STDERR{IO}', qw(10x1 20x2 30x3) ), '10 1 20 2 30 3',
  'size with a handle ignores LINES';
is with_ttys( 'map { Term::Cap::Terminfo->$_(*STDIN) } qw(columns lines)', qw(10x1 none none) ), '10 1',
  'columns and lines accept a handle';
is with_ttys( 'map { $terminal->$_(*STDIN) } qw(size columns lines)', qw(0x0 20x2 30x3) ), 'undef undef',
  'size, columns and lines report no size for a handle on a tty of 0 by 0';
is with_ttys( 'map { $terminal->size($_) } *STDIN, *STDOUT', qw(10x0 0x2 none) ), '10 0 0 2',
  'size with a handle reports a tty with only one zero dimension';
is with_ttys( 'do { sub TIEHANDLE { bless [] } tie *STDIN, "main"; $terminal->columns(*STDIN) }', qw(10x1 none none) ),
  'undef', 'columns returns undef for a tied handle, even on a tty';

done_testing;
