# Output to whatever print takes.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Encode ();
use Files  qw(read_file scratch_path);
use IO::File;
use Fixture qw(error_of object);
use POSIX   ();
use Test::More;

my $terminal = object( _cl => '1C', _cm => '%.', _bad => 'a%z' );

# Returns what the code prints to the handle that it is given.
sub printed {
    my ( $code, $layers ) = @_;
    my $path = scratch_path();
    open my $handle, '>' . ( $layers // q{} ), $path or die "Cannot write $path: $!\n";
    $code->($handle);
    close $handle or die "Cannot write $path: $!\n";
    return read_file($path);
}

sub everything {
    my ($handle) = @_;
    return join q{}, $terminal->Tputs( 'cl', 1, $handle ), $terminal->Tputs( 'cl', 2, $handle ),
      $terminal->Tgoto( 'cm', 0, 65, $handle ), $terminal->Tpad( '2x', 1, $handle );
}

{

    package Wrapper;
    use overload '*{}' => sub { $_[0][0] }, fallback => 1;
}

subtest 'the kinds of handle' => sub {
    my %forms = (
        'a glob reference'     => sub { $_[0] },
        'a glob'               => sub { *{ $_[0] } },
        'an IO object'         => sub { *{ $_[0] }{IO} },
        'an IO::File'          => sub { bless $_[0],     'IO::File' },
        'an overloaded object' => sub { bless [ $_[0] ], 'Wrapper' },
    );
    for my $form ( sort keys %forms ) {
        my $returned;
        is printed( sub { $returned = everything( $forms{$form}->(@_) ) } ), 'C.C.Ax..', $form;
        is $returned, 'C.C.Ax..', 'and the strings are returned too';
    }

    is printed(
        sub {
            my ($handle) = @_;
            tie my $tied, 'Actor', sub { $handle };
            everything($tied);
            $terminal->Tpad( 'y', 1, $tied );
        }
      ),
      'C.C.Ax..y', 'a handle in a tied variable';
    done_testing;
};

{

    package Diverted;    ## no critic (ProhibitMultiplePackages)
    use overload '*{}' => sub { \*main::ELSEWHERE }, fallback => 1;
}

subtest 'ties and overloads' => sub {
    my @prints;
    tie *TIED, 'Actor', sub { push @prints, [@_] };
    everything(*TIED);
    is_deeply \@prints, [ ['C.'], ['C.'], ['A'], ['x..'] ], 'a tied handle gets one PRINT a call';
    untie *TIED;

    is printed(
        sub {
            tie *{ $_[0] }, 'Actor', sub { push @prints, @_ };
            $terminal->Tpad( 'tied', 1, @_ );
            untie *{ $_[0] };
        }
      ),
      q{},
      'a tie hides the file that is open behind it';

    tie *ELSEWHERE, 'Actor', sub { 1 };
    is printed( sub { $terminal->Tpad( 'x', 1, bless $_[0], 'Diverted' ); bless $_[0], 'Plain' } ), q{},
      'and so does an overloaded *{}';
    done_testing;
};

subtest 'what is printed and returned' => sub {
    my $long = "\xe9" x 2000;
    printed(
        sub {
            is $_, $long, 'a long result is still returned'
              for $terminal->Tpad( $long, 1, @_ ), object( is => $long )->Tputs( 'is', 1, @_ );
        }
    );

    is printed( sub { local ( $\, $, ) = qw(! ?); everything(@_) } ), 'C.!C.!A!x..!', '$\ applies';
    is printed( sub { local $\ = q{!}; $terminal->Tputs( 'no', 1, @_ ); $terminal->Tgoto( 'no', 0, 0, @_ ) } ), q{!!},
      'even to a missing capability';
    is printed( sub { local $\ = q{!}; $terminal->Tgoto( 'bad', 0, 0, @_ ) } ), q{}, 'OOPS is not printed';
    is printed( sub { $terminal->Tputs( 'PADDING', 1, @_ ) } ),                 1,   'a cached number is printed';
    done_testing;
};

{

    package ByLines;    ## no critic (ProhibitMultiplePackages)
    use parent qw(Encode::Encoding);
    __PACKAGE__->Define('by-lines');
    sub needs_lines { return 1 }

    sub encode {        ## no critic (RequireArgUnpacking)
        my $bytes = $_[1];
        $_[1] = q{};
        return length $bytes ? caller() . ": $bytes" : q{};
    }
}

subtest 'layers' => sub {
    is printed( sub { $terminal->Tgoto( 'cm', 0, 0xe9, @_ ) },  ':encoding(UTF-8)' ), "\xc3\xa9", 'layers apply';
    is printed( sub { $terminal->Tpad( "a\n", 1, @_ ) },        ':crlf' ),            "a\r\n",    'to ASCII too';
    is printed( sub { $terminal->Tgoto( 'cm', 0, 0x100, @_ ) }, ':encoding(UTF-8)' ), "\xc4\x80",
      'and to wide characters';

    is printed( sub { $terminal->Tpad( "\xe9", 1, @_ ) }, ':utf8' ), "\xc3\xa9",
      'a byte above 127 is a character to :utf8';
    is printed( sub { utf8::upgrade( my $text = "\xe9" ); $terminal->Tpad( $text, 1, @_ ) } ), "\xe9",
      'and such a character is a byte without';
    is printed( sub { $terminal->Tpad( $_, 1, @_ ) for 'a', "\xe9" }, ':encoding(UTF-8)' ), "a\xc3\xa9",
      'also after an :encoding layer has begun';
    like printed( sub { $terminal->Tpad( $_, 1, @_ ) for 'a', "b\n" }, ':encoding(by-lines)' ), qr/\ATerm::Cap: ab\n/,
      "a layer that runs at a newline does so under Term::Cap's warnings, not the caller's";
    done_testing;
};

subtest 'a handle in memory' => sub {
    open my $memory, '>', \my $text or die "Cannot open a string: $!\n";
    everything($memory);
    close $memory or die "Cannot close a string: $!\n";
    is $text, 'C.C.Ax..', 'a handle in memory';

    {
        use warnings FATAL => 'all';
        open my $handle, '>', \( my $string = q{} ) or die "Cannot open a string: $!\n"; ## no critic (RequireBriefOpen)
        $string = "\x{100}";
        is error_of { everything($handle) }, 'no error', 'whose string is wide, with no warning';
        tie $string, 'Actor', sub { undef $handle; 'tied' };
        is_deeply [ $terminal->Tputs( 'cl', 1, $handle ), $handle ], [ 'C.', undef ],
          'or is tied, and lets go of the handle';
    }
    done_testing;
};

subtest 'buffers' => sub {
    my $path = scratch_path();
    my $file = IO::File->new( $path, '>' ) or die "Cannot write $path: $!\n";
    $terminal->Tputs( 'cl', 1, $file ) for 1, 2;
    ok -z $path, 'output is buffered';
    $file->autoflush(1);
    $terminal->Tputs( 'cl', 1, $file );
    is -s $path, 6, 'unless autoflush is on';

    my $encoded = ':encoding(UTF-16LE)';
    is printed( sub { everything(@_) for 1 .. 2000 }, $encoded ), pack( 'v*', unpack 'C*', 'C.C.Ax..' x 2000 ),
      'an :encoding layer whose buffer fills';
    is printed( sub { local $\ = q{!}; $terminal->Tputs( 'no', 1, @_ ) for 1, 2 }, $encoded ), "!\0!\0",
      '$\ applies there too';
    {
        open my $handle, ">$encoded", $path or die "Cannot write $path: $!\n";
        print {$handle} 'x';
        select( ( select($handle), $| = 1 )[0] );    ## no critic (ProhibitOneArgSelect RequireLocalizedPunctuationVars)
        $terminal->Tputs( 'cl', 1, $handle );
        is -s $path, 6, 'and so does autoflush';
        close $handle or die "Cannot write $path: $!\n";
    }
    done_testing;
};

subtest 'what is no handle' => sub {
    is $terminal->Tputs( 'cl', 1, $_ ), 'C.', 'a false handle is none' for 0, q{};
    like error_of { $terminal->Tputs( 'cl', 1, 'STDOUT' ) }, qr/as a symbol ref/,      'a name is refused, as in core';
    like error_of { $terminal->Tputs( 'cl', 1, [] ) },       qr/Not a GLOB reference/, 'and so is another reference';
    done_testing;
};

subtest 'a write that fails' => sub {
    local $SIG{PIPE} = 'IGNORE';
    pipe my $reader, my $writer or die "Cannot make a pipe: $!\n";
    close $reader or die "Cannot close a pipe: $!\n";
    binmode $writer, ':pop' or die "Cannot unbuffer a pipe: $!\n";
    is_deeply [ $terminal->Tputs( 'cl', 1, $writer ), 0 + $! ], [ 'C.', POSIX::EPIPE() ],
      'a write that fails sets $!, as print does';
    close $writer;
    done_testing;
};

done_testing;
