# Runs the example and third-party programs in a real terminal, tmux.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Cwd      qw(abs_path);
use Files    qw(read_file scratch_directory write_file);
use Oracles  qw(core_perl);
use Programs qw(our_perl);
use Term::Cap;
use Test::More;
use Tmux;

delete @ENV{qw(PERL5LIB TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
local $ENV{HOME} = scratch_directory();

for my $name (qw(tmux-256color screen xterm-256color)) {
    my $screen = Tmux->new( $name, our_perl(), abs_path('examples/demo.pl') )->screen_after(qr/Term::Cap/);
    is_deeply [ Tmux::words($screen) ],
      [ split /, |\n/, <<"END" ], "examples/demo.pl draws the expected screen with TERM=$name";
2,1 Term::Cap bold, 12,1 $Term::Cap::VERSION bold, 17,1 on bold, 20,1 $name bold
4,3 bold bold, 12,4 underlined underline, 26,5 reversed reverse
4,7 red colour1, 8,7 green colour2, 14,7 yellow colour3, 21,7 blue colour4, 26,7 magenta colour5, 34,7 cyan colour6
END
}

# Runs a script once with our module and once with core. Each step is [ the pattern to wait for, the keys to send first
# ]. Checks that both runs show the same screens, and returns those screens.
sub screens_of {
    my ( $what, $script, @steps ) = @_;
    my $check_version = 'use Term::Cap; int $Term::Cap::VERSION == shift or die;';
    my $path          = write_file( scratch_directory() . '/script.pl', $check_version, $script );
    my @runs;
    for ( [ 2, our_perl() ], [ 1, core_perl() ] ) {
        my ( $version, @perl ) = @{$_};
        my $tmux = Tmux->new( 'tmux-256color', @perl, $path, $version );
        push @runs, [ map { $tmux->screen_after( @{$_} ) } @steps ];
    }
    is_deeply $runs[0], $runs[1], "$what shows the same screens as with core";
    return map { join "\n", Tmux::words($_) } @{ $runs[0] };
}

my @pager = screens_of(
    'IO::Pager::Perl', <<'END',
use Term::ReadKey;
use IO::Pager::Perl;
IO::Pager::Perl->new( text => join q{}, map { "line-$_\n" } 1 .. 100 )->more;
END
    [qr/line-23\n.*quit/], [ qr/line-46\n.*quit/, 'Space' ], [ qr/line-45\n.*quit/, 'Up' ],
);
like $pager[1], qr/\A0,0 line-24\n.*^0,22 line-46\n\d+,23 \S+ reverse$/ms,
  'IO::Pager::Perl shows the next page after Space';
like $pager[2], qr/\A0,0 line-23\n/, 'IO::Pager::Perl scrolls back a line after Up';

my @editor = screens_of(
    'Term::ReadLine::Perl', <<'END',
BEGIN { $ENV{PERL_RL} = 'Perl' }
use Term::ReadLine;
my $reader = Term::ReadLine->new('test');
print $reader->ReadLine, ' got ', $reader->readline('first> '), "\n";
$reader->readline('second> ');
END
    [qr/first>/], [ qr/second>/, qw(ac Left b Enter) ],
);
like $editor[1], qr/\A0,1 first> underline\n7,1 abc bold\n.*Term::ReadLine::Perl\n\S+ got\n\S+ abc\n/s,
  'Term::ReadLine::Perl edits a line';

{
    local $ENV{SCREENDIR} = scratch_directory();
    chmod 0700, $ENV{SCREENDIR};    # GNU screen requires this mode
    my $saved = "$ENV{HOME}/termcap";
    my $tmux =
      Tmux->new( 'xterm', qw(screen -q -c /dev/null sh -c), 'printf %s "$TERMCAP" >"$0"; echo saved; read x', $saved );
    $tmux->screen_after(qr/saved/);
    $tmux->screen_after( qr/screen is terminating/, 'Enter' );

    local $ENV{TERMCAP} = read_file($saved);
    my ($name) = $ENV{TERMCAP} =~ /\ASC[|]([^|]+)/;
    my $terminal = Term::Cap->Tgetent( { TERM => $name, OSPEED => 9600 } );
    is $terminal->{TERMCAP}, $ENV{TERMCAP}, 'Tgetent uses the TERMCAP that GNU screen exports as the entry';
    is_deeply [ $terminal->Tgoto( 'cm', 4, 9 ), @{$terminal}{qw(_co _li _@7)} ], [ "\e[10;5H", 80, 24, "\e[4~" ],
      'Tgetent reads cm, co, li and @7 from the TERMCAP that GNU screen exports';
}

done_testing;
