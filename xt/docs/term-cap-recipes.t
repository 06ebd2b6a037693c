# Runs the example code from Term::Cap's manual, unedited, in tmux.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(quietly);
use Files    qw(scratch_directory);
use Manual;
use Programs qw(our_perl output_of);
use Test::More;
use Tmux;

delete @ENV{qw(PERL5LIB TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
local $ENV{HOME} = scratch_directory();

my $manual = Manual->new('lib/Term/Cap.pm');

my ( $opening, %recipes ) = $manual->recipes;
my $for_unknown = delete $recipes{'An unknown terminal'};

sub words { my ($screen) = @_; return join q{, }, Tmux::words($screen) }

# The tests for each recipe, by title. `$start` runs the recipe with a given TERM and optional shell setup. `$after` is
# a phrase for test names that says which version of the opening lines precedes the recipe.
my %TESTS = (
    'Colour' => sub {
        my ( $start, $after ) = @_;
        like words( $start->($_)->screen_after(qr/status 0/) ), qr/0,1 red colour1, 4,1 and, 8,1 plain,/,
          "colour, as $_, $after"
          for qw(tmux-256color xterm-256color);
        like words( $start->('vt100')->screen_after(qr/status 0/) ), qr/0,1 red, 4,1 and/,
          'and none on a terminal without it';
    },

    # tmux shows line-drawing characters as a VT100's letters, between shift-out and shift-in.
    'A box' => sub {
        my ( $start, $after ) = @_;
        like $start->($_)->screen_after(qr/status 0/), qr/\n\x0elqqqqk\nx    x\nmqqqqj\n\x0fstatus/,
          "a box, as $_, $after"
          for qw(tmux-256color xterm vt100);
        like $start->('dumb')->screen_after(qr/status 0/), qr/\n\Q+----+\E\n[|]    [|]\n/, 'and in ASCII, as dumb';
    },
    'Arrow keys' => sub {
        my ( $start, $after ) = @_;
        for my $name (qw(tmux-256color xterm)) {
            my $tmux = $start->($name);
            $tmux->screen_after(qr/Press/);
            like $tmux->screen_after( qr/status 0/, 'Left' ), qr/^That was kl$/m, "an arrow key, as $name, $after";
        }
    },
    'A full-screen program' => sub {
        my ( $start, $after ) = @_;
        for ( map { ( [ $_, Enter => 0 ], [ $_, 'C-c' => 130 ] ) } qw(tmux-256color xterm) ) {
            my ( $name, $key, $status ) = @{$_};
            my $tmux = $start->($name);
            like words( $tmux->screen_after(qr/Press/) ), qr/\A10,5 Press,/, "a screen of its own, as $name, $after";
            like $tmux->screen_after( qr/status/, $key ), qr/\Abefore\nstatus $status\n/,
              "and the user's again after $key";
        }
    },
    'Window size' => sub {
        my ( $start, $after ) = @_;
        like $start->( 'xterm', 'stty cols 70 rows 20' )->screen_after(qr/status 0/), qr/^70 by 20$/m,
          "the size, $after";
    },
    'Which entry was loaded' => sub {
        my ( $start, $after ) = @_;
        like $start->('xterm-256color')->screen_after(qr/status 0/),
          qr{^Loaded xterm-256color[|].*, with 256 colours\nIn terminfo: /\S+/x/xterm-256color\n}m,
          "from terminfo, $after";
        like $start->( 'vt100', q{export TERMPATH=~/termcap; echo "$TERM|mine:am:" >$TERMPATH} )
          ->screen_after(qr/status 0/),
          qr{^Loaded \S+[|]mine, with no colours\nA termcap file: \Q$ENV{HOME}\E/termcap\nIn terminfo: }m,
          'and from a file';
    },
    'Line speed' => sub {
        my ( $start, $after ) = @_;
        my %milliseconds = ( 1200 => '8.3', 57_600 => '0.2', 230_400 => '0.1' );
        like $start->( 'vt100', "stty $_" )->screen_after(qr/status \d/), qr/takes \Q$milliseconds{$_}\E ms/,
          "a speed of $_, $after"
          for sort keys %milliseconds;
    },
);
is_deeply [ sort keys %TESTS ], [ sort keys %recipes ], 'every recipe has a test';

for ( [ $opening, q{}, 'after the usual lines' ], [ $for_unknown, '-no-such', 'after those for an unknown terminal' ] )
{
    my ( $lines, $name_suffix, $after ) = @{$_};
    for my $title ( sort keys %TESTS ) {
        my $start = sub {
            my ( $name, $setup ) = @_;
            return Manual::start( $name . $name_suffix, $lines . $recipes{$title}, $setup );
        };
        $TESTS{$title}->( $start, $after );
    }
}

is quietly( our_perl(), '-c', Manual::strict_script( join q{}, $_, values %recipes ) ) =~ s/.* syntax OK\n//r, q{},
  'all the recipes, pasted together, give no warning'
  for $opening, $for_unknown;

Manual::check_forked_children( $opening . $recipes{'A full-screen program'} =~ s/^(?= {4}print \$terminal)/FORK_HERE/mr,
    'alternate screen, no cursor' );

my %NUMBER = ( HUP => 1, INT => 2, QUIT => 3, TERM => 15 );
is_deeply Manual::end_by_signal( $opening . $recipes{'A full-screen program'}, $_ ),
  [ "before\nlater END, earlier END, destructor\nsignal $NUMBER{$_}", q{} ],
  "after $_ the terminal is restored, the clean-up runs, and the program ends by that signal"
  for sort keys %NUMBER;

my ($remedy) = $manual->text('RECIPES') =~ /To get all 256 colours, C<(.*?)>/;
for ( [ q{}, qr/with 8 colours\nThe variable TERMCAP is set\nIn terminfo: \S+screen-256color$/m ],
    [ "$remedy;", qr/with 256 colours\nIn terminfo/ ] )
{
    my ( $first, $expected ) = @{$_};
    my $script = Manual::strict_script("$first $opening $recipes{'Which entry was loaded'} <STDIN>;");
    my $tmux   = Tmux->new( 'xterm-256color', qw(screen -q -c /dev/null -T screen-256color), our_perl(), $script );
    like $tmux->screen_after(qr/In terminfo/), $expected, "inside GNU screen, after '$first'";
    $tmux->screen_after( qr/screen is terminating/, 'Enter' );
}

{
    my ($command) = $manual->text('WHERE ENTRIES ARE FOUND') =~ /C<(infocmp -.*?)>/;
    local $ENV{TERMINFO} = output_of( split( q{ }, $command ), 'xterm' ) =~ s/\n\z//r;
    my $show = 'print map { $_->getstr("kUP5"), $_->path // " from the variable" } Term::Cap::Terminfo->new("xterm")';
    is output_of( our_perl(), '-MTerm::Cap::Terminfo', '-e', $show ), "\e[1;5A from the variable",
      "'$command' keeps the extended capabilities";
}

my %NEAREST = ( vt100 => 'vt100', 'xterm-no-such' => 'xterm-256color', q{} => 'dumb' );
for my $name ( sort keys %NEAREST ) {
    like Manual::start( $name, $for_unknown . 'print "This is $terminal->{TERM}\n";' )->screen_after(qr/status 0/),
      qr/^This is $NEAREST{$name}\n/m, "a terminal called '$name'";
}

my ($one_liner) = $manual->code('DIAGNOSTICS') =~ /^ {4}perl (.*)/m;
local $ENV{TERM} = 'no-such-terminal';
like output_of( 'sh', '-c', qq{! "\$@" $one_liner 2>&1}, 'sh', our_perl() ),
  qr{'no-such-terminal' in .*/usr/share/terminfo},
  'the one-liner says where a terminal was looked for';

done_testing;
