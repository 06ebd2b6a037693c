# Tests Term::Cap::Terminfo's built-in 256-colour entry in tmux, with the system's terminfo directories hidden.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files    qw(scratch_directory write_file);
use Ncurses  qw(listing);
use Programs qw(our_perl);
use Term::Cap::Terminfo;
use Test::More;
use Tmux;

plan skip_all => 'only root can hide the terminfo directories' if $> && !$ENV{CI};

delete @ENV{qw(PERL5LIB TERMINFO TERMINFO_DIRS)};
local $ENV{HOME} = scratch_directory();

my $script = write_file( "$ENV{HOME}/script.pl", <<'END' );
use Term::Cap::Terminfo;
my $terminal = Term::Cap::Terminfo->nearest;
my %is_unused = map { $_ => 1 } $terminal->str_capnames;
sub put {
    for (@_) {
        my ( $capname, @values ) = ref ? @$_ : $_;
        delete $is_unused{$capname};
        $terminal->tputs( \*STDOUT, $capname, @values ) or print $_;
    }
}
$| = 1;
system 'stty -icanon -echo -opost';

put qw(smcup smkx civis junk clear), $terminal->name;
put [ cup => 1, 4 ], 'A', [ cud => 2 ], 'B', [ cuu => 1 ], 'C', [ cuf => 3 ], 'D', [ cub => 3 ], 'E';
put qw(cud1 cuf1 F cuu1 cuu1 cub1 G);
put [ vpa => 4 ], [ hpa => 2 ], qw(sc home rc H cr I);
put [ cup => 5, 0 ], qw(bold b sgr0), ' ', qw(smul u rmul), ' ', qw(rev r sgr0), ' ', qw(smso s rmso), ' ';
put qw(dim d sgr0 sitm i ritm), ' ';
put [ setaf => 208 ], [ setab => 4 ], qw(c op p bel);
put [ cup => 6, 0 ], 'abcdefghij', [ hpa => 0 ], [ ich => 2 ], [ hpa => 3 ], 'dch1', [ dch => 2 ];
put [ ech => 1 ], [ hpa => 7 ], 'el';
put [ cup => 7, 0 ], 'gone kept', [ hpa => 3 ], 'el1';
put( [ cup => $_, 0 ], "row$_" ) for 8 .. 22;
put [ cup => 8, 0 ], 'il1', [ il => 2 ], [ cup => 8, 0 ], 'dl1', [ dl => 3 ];
put [ csr => 9, 11 ], [ cup => 11, 0 ], qw(ind ind), [ cup => 9, 0 ], 'ri', [ csr => 0, 23 ];
put [ cup => 13, 0 ], 'ed', 'ready';

my %key = map { $terminal->getstr($_) => $_ } grep { /^k/ } $terminal->str_capnames;
for ( 1 .. keys %key ) {
    sysread STDIN, my $bytes, 8;
    put [ cup => 14, 0 ], 'el';
    print ' ', $key{$bytes};
    delete $is_unused{ $key{$bytes} };
}
sysread STDIN, my $last, 8;
put qw(cnorm rmkx rmcup);
system 'stty opost';
print 'unused: [', keys %is_unused, "]\n";
END

my $hide = 'for directory in /etc/terminfo /lib/terminfo /usr/share/terminfo; do mount -t tmpfs none $directory; done;'
  . ' echo before; exec "$@"';
my $tmux = Tmux->new( 'tmux-256color', qw(unshare --mount sh -c), $hide, 'sh', our_perl(), $script );

my $screen = $tmux->screen_after(qr/ready/);
is $screen =~ s/\e\[[\d;]*m//gr =~ s/ +$//mgr =~ s/\n+\z/\n/r,
  <<'END', 'the built-in entry moves the cursor, erases, inserts and scrolls';
ecma48-256color
    A     G
      C E D
     B    F
I H
b u r s di cp
  a fgh
     kept
row9

row12

row13
ready
END
is_deeply [ ( grep { /\A\d+,5 / } Tmux::words($screen) )[ 0 .. 3 ] ],
  [ '0,5 b bold', '2,5 u underline', '4,5 r reverse', '6,5 s reverse' ],
  'the built-in entry sets bold, underline, reverse and standout';
like $screen, qr/\e\[2md.*\e\[(?:0;)?3m.*i.*\e\[38;5;208m\e\[48;5;4mc\e\[39m\e\[49mp/,
  'the built-in entry sets dim, italics and colours';

my %KEYS = (
    Up     => 'kcuu1',
    Down   => 'kcud1',
    Left   => 'kcub1',
    Right  => 'kcuf1',
    IC     => 'kich1',
    DC     => 'kdch1',
    PPage  => 'kpp',
    NPage  => 'knp',
    BSpace => 'kbs',
    Home   => 'khome',
    End    => 'kend',
    map { ( "F$_" => "kf$_" ) } 1 .. 12,
);
like $tmux->screen_after( qr/ $KEYS{$_}$/m, $_ ), qr/ $KEYS{$_}$/m,
  "the built-in entry has the sequence that the $_ key sends"
  for sort keys %KEYS;
like $tmux->screen_after( qr/unused/, 'q' ), qr/\Abefore\nunused: \[\]\n/,
  'every string of the built-in entry was used, and rmcup leaves the alternate screen';

# xterm's entry has Home and End in application mode (\EO), which its smkx turns on. The built-in entry leaves that mode
# off, so it has the normal form (\E[).
my ( $ours, $xterms ) = ( Term::Cap::Terminfo::BuiltIn::ecma48('xterm')->{str}, listing('xterm-256color')->{str} );
my @keys = ( qw(khome kend), map { "kf$_" } 1 .. 12 );
is_deeply [ @{$ours}{@keys} ], [ map { s/\eO(?=[HF])/\e[/r } @{$xterms}{@keys} ],
  "outside tmux, the built-in entry has xterm's Home, End and function keys";

done_testing;
